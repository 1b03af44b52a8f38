using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>Recognises code that only computes with numbers. It can call no function of the notebook, so it cannot recurse.</summary>
internal static class PlainFormulas
{
    /// <summary>A conversion of its value, which may be the notebook's own, counts as part of the code.</summary>
    public static bool IsOnlyArithmetic(IOperation? code) =>
        code?.Parent is IConversionOperation conversion
            ? IsOnlyArithmetic(conversion)
            : code is not null && code.DescendantsAndSelf().All(CallsNothing);

    public static bool IsNumberOrBool(ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_Double;

    private static bool CallsNothing(IOperation step) =>
        step switch
        {
            IBinaryOperation { OperatorMethod: null } or IUnaryOperation { OperatorMethod: null } => OnNumbers(step),
            ICompoundAssignmentOperation { OperatorMethod: null } => OnNumbers(step),
            IIncrementOrDecrementOperation { OperatorMethod: null } => OnNumbers(step),
            IConversionOperation { OperatorMethod: null } => OnNumbers(step),
            IConditionalOperation choice => IsNumberOrBool(choice.Condition.Type),
            IInvocationOperation call => call.TargetMethod.ContainingType.ToDisplayString() == "System.Math",
            ILiteralOperation or ILocalReferenceOperation or IParameterReferenceOperation => true,
            IFieldReferenceOperation or IInstanceReferenceOperation or IArrayElementReferenceOperation => true,
            IBlockOperation or IReturnOperation or IExpressionStatementOperation or ISimpleAssignmentOperation => true,
            IVariableDeclarationGroupOperation or IVariableDeclarationOperation or IVariableDeclaratorOperation => true,
            IVariableInitializerOperation or IArgumentOperation => true,
            _ => false,
        };

    // Joining text calls ToString, and an operator on a dynamic value may call anything.
    private static bool OnNumbers(IOperation step) => step.ChildOperations.All(part => IsNumberOrBool(part.Type));
}
