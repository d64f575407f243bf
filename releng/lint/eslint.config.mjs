const browser = ["document", "addEventListener", "echarts", "drawChart", "drawElevation"];

export default [{
  files: ["**/*.js"],
  languageOptions: {sourceType: "script", globals: Object.fromEntries(browser.map(name => [name, "readonly"]))},
  rules: {
    "eqeqeq": ["error", "smart"],
    "no-implied-eval": "error",
    "no-restricted-properties": ["error", {property: "innerHTML", message: "Users' text must stay text."}],
    "no-undef": "error",
    "no-unreachable": "error",
    "no-unused-vars": ["error", {vars: "local"}],
    "no-var": "error",
    "prefer-const": "error",
  },
}];
