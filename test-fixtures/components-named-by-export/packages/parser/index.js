exports.Parser = function () {
  this.parse = () => "parsed";
};
exports.Lexer = function (parser) {
  this.parser = parser;
};
