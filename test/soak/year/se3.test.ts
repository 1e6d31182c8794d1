import { itSurvivesTheYearOf } from "../../support/simulation/year.ts";

itSurvivesTheYearOf("SE3", 3);
