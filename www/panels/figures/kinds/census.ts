import { Census } from "../../why-four/census.ts";

/** The last part of the why-four panel, by itself. An element's class can be registered under one name only. */
export default class LastCase extends Census {}
