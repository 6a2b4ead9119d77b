import { defineDesign } from "skolem";

export default defineDesign({
  name: "mine",
  question: "May a path start with a variable?",
  rules: { isStable: (step, inherited) => step.name.form === "variable" || inherited(step) },
});
