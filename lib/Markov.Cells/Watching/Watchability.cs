using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>Says where a call can be put into an expression without changing what the code means.</summary>
internal static class Watchability
{
    public static bool Allows(IOperation operation) =>
        !IsQuoted(operation) && !(operation.ConstantValue.HasValue && MustStayConstant(operation));

    /// <summary>Whether the program can read this code, as a tree or as text.</summary>
    public static bool IsQuoted(IOperation operation) => Ancestors(operation).Any(Quotes);

    private static IEnumerable<IOperation> Ancestors(IOperation operation)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent)
        {
            yield return outer;
        }
    }

    private static bool Quotes(IOperation outer) =>
        outer switch
        {
            IConversionOperation or IDelegateCreationOperation => outer.Type?.Name
                is nameof(Expression)
                    or nameof(LambdaExpression),
            IInvocationOperation { TargetMethod: var method } when !CourseCalls.IsOwn(method) => method.Parameters.Any(
                TakesText
            ),
            IObjectCreationOperation { Constructor: { } constructor } => constructor.Parameters.Any(TakesText),
            _ => false,
        };

    private static bool TakesText(IParameterSymbol parameter) =>
        parameter.IsOptional
        && parameter
            .GetAttributes()
            .Any(mark => mark.AttributeClass?.Name == nameof(CallerArgumentExpressionAttribute));

    private static bool MustStayConstant(IOperation operation)
    {
        var whole = operation;
        while (whole.Parent is { ConstantValue.HasValue: true } or IConversionOperation)
        {
            whole = whole.Parent;
            if (ReliesOnConstant(whole))
            {
                return true;
            }
        }

        return operation.Syntax.Ancestors().Any(node => DemandsConstant(node, whole.Syntax));
    }

    // A constant condition decides what code is reachable, and only a constant becomes a byte or an enum unasked.
    private static bool ReliesOnConstant(IOperation outer)
    {
        if (outer is not IConversionOperation { IsImplicit: true, Operand.Type: { } from, Type: { } to })
        {
            return outer.ConstantValue.Value is bool;
        }

        return !outer.SemanticModel!.Compilation.ClassifyConversion(from, to).IsImplicit;
    }

    private static bool DemandsConstant(SyntaxNode node, SyntaxNode constant) =>
        node switch
        {
            LocalDeclarationStatementSyntax local => local.IsConst,

            // When a type's own field gets its value cannot be told.
            FieldDeclarationSyntax field => field.Parent is TypeDeclarationSyntax
                || field.Modifiers.Any(SyntaxKind.ConstKeyword)
                || field.Modifiers.Any(SyntaxKind.StaticKeyword),
            EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax } => true,
            ArrayRankSpecifierSyntax or InterpolationAlignmentClauseSyntax or SwitchStatementSyntax => constant.Parent
                == node,
            PatternSyntax or CaseSwitchLabelSyntax or GotoStatementSyntax => true,
            AttributeSyntax or ParameterSyntax or EnumMemberDeclarationSyntax => true,
            _ => false,
        };
}
