// A script's form can fold nothing: Home Assistant takes no sections there, and ignores `advanced`. So order is all.
import type { FormField } from "../../base/text/form.ts";

const FIRST = `name tasks duration minutes from to days on_demand device power_kw
  battery_capacity_kwh current_soc_percent target_soc_percent max_charge_power_w
  must_finish_by search_scope search_start search_end min_segment_duration sequential
  day resolution minor_currency max_price_level min_price_level`.split(/\s+/);

const LAST = `power_profile min_distance_from_avg current_soc_kwh target_soc_kwh
  must_reach_soc_percent must_reach_soc_kwh must_reach_by must_reach_by_event
  expected_discharge_price discharging_efficiency reserve_for_discharge
  search_start_time search_start_day_offset search_end_time search_end_day_offset
  search_start_offset_minutes search_end_offset_minutes include_current_interval
  smooth_outliers allow_relaxation duration_flexibility_minutes use_base_unit include_comparison_details
  max_gap_minutes most_expensive min_price
  output_format array_fields insert_nulls connect_segments add_trailing_null data_key start_time_field end_time_field
  price_field level_field rating_level_field average_field energy_field tax_field entry_id`.split(/\s+/);

const placeOf = ({ key }: FormField) =>
  FIRST.includes(key) ? FIRST.indexOf(key) - FIRST.length : LAST.indexOf(key) + 1;

export const isRare = ({ key }: FormField): boolean => LAST.includes(key);

/** What most calls give comes first and what few do last. The others stay between them as declared. */
export const inFormOrder = (fields: readonly FormField[]): FormField[] =>
  fields.toSorted((a, b) => placeOf(a) - placeOf(b));
