import { itSurvivesTheYearOf } from "../../support/simulation/year.ts";

itSurvivesTheYearOf("NO4", 4);
