import "./work.test.js";
import "./page.test.js";
