// What lint can hold of "one step a line", as selectors for ESLint's rule no-restricted-syntax.

const AS_A_STATEMENT = ":not(ExpressionStatement > *, ForStatement > .update)";

export const ONE_STEP_A_LINE = [
  {
    selector: "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']",
    message: "Declare one name a line.",
  },
  {
    selector: "AssignmentExpression[left.type='ArrayPattern'][right.type='ArrayExpression']",
    message: "Assign one name a line.",
  },
  {
    selector: `:matches(AssignmentExpression, UpdateExpression)${AS_A_STATEMENT}`,
    message: "A change is a statement of its own.",
  },
  {
    selector: "BinaryExpression[operator=/^[-+*]$/] > LogicalExpression[operator='&&']",
    message: "&& is for conditions; write the two cases out.",
  },
  {
    selector: ":matches(ForStatement, WhileStatement) > EmptyStatement",
    message: "A loop does its work in its body.",
  },
];
