import "./inputs.mjs";
import "./elsewhere.mjs";
import "./nest.mjs";
import "./messages.mjs";
import "./operating.mjs";
