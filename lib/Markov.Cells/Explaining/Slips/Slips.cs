using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Which divisions of whole numbers count as slips.</summary>
internal enum Doubt
{
    /// <summary>Those whose use shows that a fraction was wanted.</summary>
    Likely,

    /// <summary>All of them, as in code that was written for another language.</summary>
    Every,
}

/// <summary>Finds code that compiles, but does not do what a beginner takes it to do.</summary>
internal static class Slips
{
    /// <summary>Each slip with its readings, the likeliest first. Powers come first, as <c>1/2^n</c> divides by one.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="doubt">Which divisions count.</param>
    /// <param name="seen">What its divisions did, if it has run.</param>
    public static IEnumerable<IReadOnlyList<Mend>> In(Draft cell, Doubt doubt, SeenDivisions? seen = null)
    {
        SyntaxNode[] nodes = [.. cell.Root.DescendantNodes()];
        var binaries = nodes.OfType<BinaryExpressionSyntax>().ToArray();
        IEnumerable<IReadOnlyList<Mend>> slips =
        [
            .. nodes
                .OfType<PostfixUnaryExpressionSyntax>()
                .Where(mark => IsMeantAsFactorial(cell, mark))
                .Select(Factorial),
            .. binaries.Where(binary => IsMeantAsPower(cell, binary)).Select(power => Power(cell, power)),
            .. binaries.Where(IsMeantAsPercentage).Select(Percentage),
            .. binaries.Where(IsMeantAsAssignment).Select(Assignment),
            .. nodes.OfType<InvocationExpressionSyntax>().SelectMany(call => PrintingSlips.In(cell, call)),
            .. nodes.OfType<ExpressionStatementSyntax>().SelectMany(statement => Discarded(cell, statement)),
            .. nodes.OfType<ExpressionStatementSyntax>().SelectMany(statement => Uncalled(cell, statement)),
        ];
        return slips.Concat(LostFractions.In(cell, doubt, seen));
    }

    // After a value, ! only says that it is not null, which a number never is.
    private static bool IsMeantAsFactorial(Draft cell, PostfixUnaryExpressionSyntax mark) =>
        mark.IsKind(SyntaxKind.SuppressNullableWarningExpression)
        && Types.IsNumber(cell.TypeOf(mark.Operand))
        && cell.TypeOf(mark.Operand)!.IsValueType;

    private static Mend[] Factorial(PostfixUnaryExpressionSyntax mark) =>
        [new($"`!` after a number leaves it as it is. {CourseForms.Factorial}", mark.Span)];

    // xs.Append(3); makes a longer list, and throws it away.
    private static IEnumerable<Mend[]> Discarded(Draft cell, ExpressionStatementSyntax statement)
    {
        if (
            statement is { SemicolonToken.Span.IsEmpty: false, Expression: InvocationExpressionSyntax call }
            && cell.Model.GetSymbolInfo(call).Symbol is IMethodSymbol { ContainingType.Name: nameof(Enumerable) } method
            && method.ReturnType is { TypeKind: TypeKind.Interface }
        )
        {
            var cause =
                $"{Explanation.Code(method.Name)} changes nothing. It gives another list, which is thrown away here.";
            yield return [new($"{cause} Keep it, as in `xs = xs.{method.Name}(…).ToArray();`.", call.Span)];
        }
    }

    // As a cell's last line, a method's name compiles, and shows the method.
    private static IEnumerable<Mend[]> Uncalled(Draft cell, ExpressionStatementSyntax statement)
    {
        if (statement.Expression is MemberAccessExpressionSyntax name && Brackets.Call(cell, name) is { } call)
        {
            yield return [call];
        }
    }

    // Code that works on bits shows it: by a shift, a mask or a number in hex or binary.
    private static bool IsMeantAsPower(Draft cell, BinaryExpressionSyntax binary) =>
        binary.IsKind(SyntaxKind.ExclusiveOrExpression)
        && cell.TypeOf(binary)?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64
        && !FlipsLastBit(binary)
        && !binary.Ancestors().OfType<MemberDeclarationSyntax>().First().DescendantTokens().Any(WorksOnBits);

    // Nobody raises a variable to the first power, except as a term of a series.
    private static bool FlipsLastBit(BinaryExpressionSyntax binary) =>
        binary
            is {
                Left: IdentifierNameSyntax or ElementAccessExpressionSyntax,
                Right: LiteralExpressionSyntax { Token.Value: 1 },
                Parent: not BinaryExpressionSyntax
            };

    private static bool WorksOnBits(SyntaxToken token) =>
        token.Text is "<<" or ">>" or ">>>" or "&" or "|" or "~" or "^=" or "&=" or "|=" or "<<=" or ">>="
        || (token.IsKind(SyntaxKind.NumericLiteralToken) && token.Text is ['0', 'x' or 'X' or 'b' or 'B', ..]);

    private static Mend[] Power(Draft cell, BinaryExpressionSyntax power)
    {
        var value = cell.Model.GetConstantValue(power).Value;
        var gives = value is null ? "" : FormattableString.Invariant($", so {Explanation.Code(power)} gives {value}");
        var cause =
            $"`^` is not a power in C#. It compares the bits of two whole numbers{gives}. For a power, use `Math.Pow`.";
        var place = power.OperatorToken.Span;
        return [.. Powers.Readings(cell, place).Select(reading => reading with { Cause = cause }), new(cause, place)];
    }

    // 100% - p is the remainder of 100 divided by -p.
    private static bool IsMeantAsPercentage(BinaryExpressionSyntax binary) =>
        binary.IsKind(SyntaxKind.ModuloExpression)
        && binary.Left.GetLastToken() is { HasTrailingTrivia: false, RawKind: (int)SyntaxKind.NumericLiteralToken }
        && binary.Right is PrefixUnaryExpressionSyntax { OperatorToken: { Text: "+" or "-" } sign }
        && sign.HasTrailingTrivia == binary.OperatorToken.HasTrailingTrivia;

    private static Mend[] Percentage(BinaryExpressionSyntax binary)
    {
        var number = binary.Left.GetLastToken();
        var place = TextSpan.FromBounds(number.SpanStart, binary.OperatorToken.Span.End);
        return Arithmetic.Hundredth(number.Text) is { } value
            ? [Mend.Replace(Arithmetic.NoPercent, place, value)]
            : [new(Arithmetic.NoPercent, place)];
    }

    // As a cell's last line, x <- 5 asks whether x is less than -5.
    private static bool IsMeantAsAssignment(BinaryExpressionSyntax binary) =>
        binary
            is {
                Parent: ExpressionStatementSyntax,
                Left: IdentifierNameSyntax,
                OperatorToken: { Text: "<", HasTrailingTrivia: false }
            }
        && binary.Right.GetFirstToken() is { Text: "-", HasTrailingTrivia: true };

    private static Mend[] Assignment(BinaryExpressionSyntax binary) =>
        [
            Mend.Replace(
                "`<-` stores nothing in C#: it reads as \"is less than minus\". Write `=`.",
                new(binary.OperatorToken.SpanStart, 2),
                "="
            ),
        ];
}
