import { itSurvivesTheYearOf } from "../../support/simulation/year.ts";

itSurvivesTheYearOf("NL", 2);
