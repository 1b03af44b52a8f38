using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises one kind of number where another is needed: whole, double or exact.</summary>
internal static class NumberKinds
{
    private const string Whole = "An `int` holds only whole numbers, and this value need not be whole.";
    private const string Widen = $"{Whole} Declare what holds it as a `double`. (`var n = 0` makes an `int`.)";
    private const string Round = $"{Whole} Keep it in a `double`, or round it with `(int)Math.Round(x)`.";
    private const string Exact =
        "A `Fraction` is exact and a `double` is rounded, so the two do not mix here. Write an exact number as `Frac(1, 4)` or `Frac(\"0.25\")`, "
        + "or turn what is exact into doubles with `.ToDouble()`.";

    public static IEnumerable<Mend> Read(Fault fault) =>
        fault.Id switch
        {
            "CS0266" or "CS0029" or "CS0664" when ValueAt(fault) is { } value => OfConversion(fault.Draft, value),
            "CS0019" when fault.Node is BinaryExpressionSyntax binary => OfOperator(fault.Draft, binary),
            "CS1503"
            or "CS7036"
            or "CS1501" when fault.Node.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { } call => OfFrac(
                fault.Draft,
                call
            ),
            _ => [],
        };

    private static ExpressionSyntax? ValueAt(Fault fault) => fault.Node as ExpressionSyntax;

    private static IEnumerable<Mend> OfConversion(Draft draft, ExpressionSyntax value)
    {
        var (holder, declared) = HolderOf(draft, value);
        var (given, wanted) = (
            draft.TypeOf((value as AssignmentExpressionSyntax)?.Right ?? value),
            holder ?? draft.Model.GetTypeInfo(value).ConvertedType
        );
        if (Types.IsFraction(wanted) && Types.IsDouble(given))
        {
            return [.. Exactly(value), new(Exact, value.Span)];
        }

        if (
            wanted?.SpecialType is SpecialType.System_Single or SpecialType.System_Decimal
            && Types.IsDouble(given)
            && declared is not null
        )
        {
            return
            [
                Mend.Replace(
                    "A number with a decimal point is a `double` in C#. Declare the variable as one.",
                    declared.Span,
                    "double"
                ),
            ];
        }

        var isIndex = value.Parent?.Parent is BracketedArgumentListSyntax or ArrayTypeSyntax;
        if (!Types.KeepsFractions(given) || !(isIndex || Types.IsWhole(wanted)))
        {
            return [];
        }

        if (declared is null)
        {
            return
            [
                new(
                    isIndex
                        ? "A position or a length must be a whole number. Round this one with `(int)Math.Round(x)`."
                        : Round,
                    value.Span
                ),
            ];
        }

        var name = Types.IsDouble(given) ? "double" : draft.NameOf(given!);
        return
        [
            new(
                Widen.Replace("`double`", $"`{name}`", StringComparison.Ordinal),
                value.Span,
                new TextChange(declared.Span, name)
            ),
        ];
    }

    // The type of the variable or function that takes a value, and where this cell declares that type.
    private static (ITypeSymbol? Type, TypeSyntax? Declared) HolderOf(Draft draft, ExpressionSyntax value)
    {
        var holder = (value as AssignmentExpressionSyntax ?? value.Parent) switch
        {
            AssignmentExpressionSyntax store => draft.Model.GetSymbolInfo(store.Left).Symbol,
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax declarator } => draft.Model.GetDeclaredSymbol(
                declarator
            ),
            ReturnStatementSyntax or ArrowExpressionClauseSyntax => draft.Model.GetEnclosingSymbol(value.SpanStart),
            _ => null,
        };
        var declaration = holder
            ?.DeclaringSyntaxReferences.FirstOrDefault(place => place.SyntaxTree == draft.Tree)
            ?.GetSyntax();
        var type = (holder as IFieldSymbol)?.Type
            ?? (holder as ILocalSymbol)?.Type
            ?? (holder as IMethodSymbol)?.ReturnType;
        return declaration switch
        {
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Variables.Count: 1 } variable } => (
                type,
                variable.Type
            ),
            MethodDeclarationSyntax method => (type, method.ReturnType),
            LocalFunctionStatementSyntax function => (type, function.ReturnType),
            _ => (type, null),
        };
    }

    private static IEnumerable<Mend> Exactly(ExpressionSyntax value)
    {
        var decimals = value
            .DescendantNodesAndSelf()
            .OfType<LiteralExpressionSyntax>()
            .Where(literal => literal.Token.Value is double);
        TextChange[] edits =
        [
            .. decimals.Select(literal => new TextChange(
                literal.Span,
                $"Frac(\"{literal.Token.Text.TrimEnd('d', 'D')}\")"
            )),
        ];
        return edits.Length == 0 ? [] : [new(Exact, value.Span, edits)];
    }

    private static IEnumerable<Mend> OfOperator(Draft draft, BinaryExpressionSyntax binary)
    {
        ExpressionSyntax[] sides = [binary.Left, binary.Right];
        var exact = sides.FirstOrDefault(side => Types.IsFraction(Types.EntryOf(draft.TypeOf(side))));
        var rounded = sides.FirstOrDefault(side =>
            Types.IsDouble(Types.EntryOf(draft.TypeOf(side)) ?? draft.TypeOf(side))
        );
        if (exact is not null && rounded is not null)
        {
            var converted = new Mend(
                Exact,
                binary.Span,
                new TextChange(exact.Span, $"{ForeignCalls.Receiver(exact)}.ToDouble()")
            );
            return rounded is LiteralExpressionSyntax ? [.. Exactly(rounded), converted] : [converted];
        }

        if (sides.Any(side => Types.IsList(draft.TypeOf(side))))
        {
            return
            [
                new(
                    "Arithmetic does not work on a whole array in C#. Work on each entry, as in `xs.Select(x => 2 * x)`, or in a loop. "
                        + "The matrices of chains do multiply: `chain.Matrix * chain.Matrix`.",
                    binary.Span
                ),
            ];
        }

        var chain = sides.FirstOrDefault(side =>
            draft.TypeOf(side)?.Name is nameof(DiscreteChain<>) or nameof(ContinuousChain<>)
        );
        return chain is null
            ? []
            :
            [
                new(
                    "Arithmetic works on a chain's `Matrix`, not on the chain itself.",
                    chain.Span,
                    Mend.Insert(chain.Span.End, ".Matrix")
                ),
            ];
    }

    private static IEnumerable<Mend> OfFrac(Draft draft, InvocationExpressionSyntax call)
    {
        if (call.Expression is not IdentifierNameSyntax { Identifier.Text: nameof(Shorthand.Frac) })
        {
            return [];
        }

        const string Parts =
            "`Frac` makes an exact fraction from two whole numbers with a comma between them, or from text in quotes.";
        return call.ArgumentList.Arguments switch
        {
            [{ Expression: BinaryExpressionSyntax division }]
                when division.IsKind(SyntaxKind.DivideExpression) && Types.IsWhole(draft.TypeOf(division)) =>
            [
                new(
                    Parts,
                    division.Span,
                    new TextChange(TextSpan.FromBounds(division.Left.Span.End, division.Right.SpanStart), ", ")
                ),
            ],
            [{ Expression: LiteralExpressionSyntax { Token.Value: double or int } number }] =>
            [
                new(Parts, number.Span, Mend.Wrap(number, "\"", "\"")),
            ],
            _ => [new(Parts, call.ArgumentList.Span)],
        };
    }
}
