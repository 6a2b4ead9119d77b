import { defineDesign } from "skolem";

export default defineDesign({
  name: "narrow-getter",
  question: "May a condition narrow a getter?",
  expected: "unsound",
  rules: {
    narrows: (question, inherited) => question.name.form === "getter" || inherited(question),
  },
});
