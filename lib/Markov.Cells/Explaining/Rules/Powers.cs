using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises <c>^</c> and <c>**</c> as powers, and writes them with the call that suits their base.</summary>
internal static class Powers
{
    public const string NoSign =
        "C# has no sign for a power. Write `Math.Pow(x, n)` for a number, `x.Pow(n)` for a fraction or a symbol, and `chain.Power(n)` for Pⁿ.";

    private const string OfChain = ".Matrix";

    public static IEnumerable<Mend> Read(Fault fault)
    {
        var signs = fault
            .Find(@"(?<=[\w)\]] *)(\^|\*\*)(?= *[-\w(.])")
            .Select(Fault.SpanOf)
            .Where(sign => !IsValid(fault.Draft, sign));
        foreach (var sign in signs.Where(sign => HasKnownBase(fault.Draft, sign)).Take(1))
        {
            var guesses = Readings(fault.Draft, sign).Select(reading => reading with { IsGuess = true });
            return [.. guesses, new(Cause(fault.Draft, sign), sign)];
        }

        return [];
    }

    /// <summary>The ways to write the power at a sign. None for a power of a power, on which languages disagree.</summary>
    public static IEnumerable<Mend> Readings(Draft draft, TextSpan sign)
    {
        var (left, right) = (Operands.Before(draft, sign.Start), Operands.After(draft, sign.End));
        var after = draft.Masked[right.End..].TrimStart(' ');
        if (
            left.IsEmpty
            || right.IsEmpty
            || Operands.Follows(draft, left, "^", "**")
            || after is ['^', ..] or ['*', '*', ..]
        )
        {
            return [];
        }

        var calls = Calls(draft.Text.ToString(left), Operands.TypeOf(draft, left), Bare(draft.Text.ToString(right)));
        return calls.Select(call => new Mend(
            NoSign,
            sign,
            new TextChange(TextSpan.FromBounds(left.Start, right.End), call)
        )
        {
            IsForeign = true,
        });
    }

    private static string Cause(Draft draft, TextSpan sign)
    {
        var left = Operands.Before(draft, sign.Start);
        var isMatrix = Operands.TypeOf(draft, left)?.Name == nameof(StateMatrix<>);
        var isOfIdentity = draft.Text.ToString(left).Replace(" ", "", StringComparison.Ordinal) is ['(', 'I', '-', ..];
        var isInverse = Bare(draft.Text.ToString(Operands.After(draft, sign.End))) == "-1";
        if (isInverse && (isMatrix || isOfIdentity))
        {
            return CourseForms.Inverse;
        }

        return isMatrix ? $"C# has no sign for a power. {CourseForms.MatrixPower}" : NoSign;
    }

    private static string[] Calls(string left, ITypeSymbol? type, string exponent)
    {
        var general = $"Math.Pow({Bare(left)}, {exponent})";
        return type switch
        {
            null when left == "e" => [$"Math.Exp({exponent})"],
            null => [general, $"{left}.Pow({exponent})"],
            _ when Types.IsFraction(type) || Types.IsSymbolic(type) => [$"{left}.Pow({exponent})", general],
            _ when Types.IsNumber(type) => [general],
            _ when exponent.StartsWith('-') => [],
            _ when left.EndsWith(OfChain, StringComparison.Ordinal) => [$"{left[..^OfChain.Length]}.Power({exponent})"],
            { Name: nameof(StateMatrix<>) } when exponent == "2" => [$"({left} * {left})"],
            _ => [$"{left}.Power({exponent})"],
        };
    }

    private static string Bare(string operand) =>
        SyntaxFactory.ParseExpression(operand) is ParenthesizedExpressionSyntax ? operand[1..^1] : operand;

    // Between two whole numbers or two truth values, ^ is not this line's error.
    private static bool IsValid(Draft draft, TextSpan sign) =>
        draft.Root.FindToken(sign.Start).Parent is BinaryExpressionSyntax binary
        && binary.IsKind(SyntaxKind.ExclusiveOrExpression)
        && draft.Model.GetSymbolInfo(binary).Symbol is not null;

    // An unknown name is the first thing to mend.
    private static bool HasKnownBase(Draft draft, TextSpan sign)
    {
        var left = Operands.Before(draft, sign.Start);
        var text = draft.Text.ToString(left);
        return text == "e" || text.StartsWith('(') || Operands.TypeOf(draft, left) is not null;
    }
}
