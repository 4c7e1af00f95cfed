// What `npm run lean` tests, once it has built the package and the binary.
import "./axioms.ts";
import "./statement.ts";
import "./lights.ts";
import "./report.ts";
import "./rejections.ts";
import "./exports.ts";
import "./released.ts";
