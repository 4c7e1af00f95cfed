import { Growth } from "./growth.ts";
import { PresentStart } from "./present-start.ts";

export const parts = { "ring-cost-growth": Growth, "ring-cost-start": PresentStart };
