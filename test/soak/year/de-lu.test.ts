import { itSurvivesTheYearOf } from "../../support/simulation/year.ts";

itSurvivesTheYearOf("DE-LU", 1);
