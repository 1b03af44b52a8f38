using System.Text.RegularExpressions;

namespace Markov;

internal sealed partial class MathParser
{
    private static readonly Bracket Parentheses = new("(", ")");
    private static readonly Bracket Braces = new("{", "}");
    private static readonly Bracket Squares = new("[", "]");
    private static readonly Bracket Bars = new("|", "|", MathFunction.Abs);
    private static readonly Bracket[] Brackets =
    [
        Parentheses,
        Braces,
        Squares,
        Bars,
        new(@"\{", @"\}"),
        new(@"\lvert", @"\rvert", MathFunction.Abs),
        new("⌊", "⌋", MathFunction.Floor),
        new(@"\lfloor", @"\rfloor", MathFunction.Floor),
        new("⌈", "⌉", MathFunction.Ceil),
        new(@"\lceil", @"\rceil", MathFunction.Ceil),
    ];

    private Bracket? innermost;
    private bool? isLatex;

    // In a table of rational entries, other brackets belong to labels and rows.
    private bool IsLatex => isLatex ??= LatexPattern().IsMatch(scanner.Text);

    private Bracket? OpeningBracket()
    {
        var bracket = Array.Find(Brackets, candidate => scanner.Sees(candidate.Open));
        var isAllowed = !dialect.IsRational || bracket == Parentheses || (bracket == Braces && IsLatex);
        return isAllowed ? bracket : null;
    }

    /// <summary>Whether what comes next multiplies what came before, with no sign between them.</summary>
    private bool StartsFactor()
    {
        if (OpeningBracket() is { } bracket)
        {
            return bracket != Bars || innermost != Bars;
        }

        if (scanner.Sees(NamePattern()))
        {
            return dialect.IsRational || !scanner.Sees(ChoosePattern());
        }

        return !dialect.IsRational && (scanner.Sees(RadicalPattern()) || StartsPowerOfNumber());
    }

    // As in n 2^n. Any other number after a factor is more likely a slip.
    private bool StartsPowerOfNumber()
    {
        var isSetOff = scanner.IsAfterSpace || scanner.Text[scanner.Position - 1] is ')' or '}';
        return isSetOff && scanner.Sees(RaisedNumberPattern());
    }

    private List<MathNode> Atom()
    {
        if (OpeningBracket() is { } bracket && !scanner.Sees(NamePattern()))
        {
            var inner = Enclosed(bracket);
            return [bracket.Function is { } function ? MathNode.Apply(function, inner) : inner];
        }

        if (scanner.Take(NumberPattern()) is { } number)
        {
            var value = Number(number);
            return TakesImaginaryUnit(value) ? [value, MathNode.Apply(MathFunction.I)] : [value];
        }

        if (!dialect.IsRational && scanner.Take(RadicalPattern()) is { } radical)
        {
            return [Radical(radical)];
        }

        if (scanner.Take(CommandPattern()) is { } command)
        {
            return [Command(command)];
        }

        return scanner.Sees(NamePattern()) ? Names() : throw Unexpected("a number, a symbol or an opening parenthesis");
    }

    private MathNode Enclosed(Bracket bracket) => EnclosedList(bracket, most: 1)[0];

    private MathNode[] EnclosedList(Bracket bracket, int most)
    {
        var (open, outer) = (scanner.SkipSpace(), innermost);
        scanner.Take(bracket.Open);
        innermost = bracket;
        List<MathNode> members = [SumOrBinomial()];
        while (members.Count < most && scanner.Take(","))
        {
            members.Add(Sum());
        }

        if (!scanner.Take(bracket.Close))
        {
            var name = bracket == Parentheses ? "parenthesis" : "bracket";
            throw scanner.IsAtEnd
                ? scanner.Fault(open, $"this {name} is never closed.")
                : Unexpected($"an operator or a closing {name}");
        }

        innermost = outer;
        return [.. members];
    }

    private MathNode SumOrBinomial()
    {
        var sum = Sum();
        return !dialect.IsRational && scanner.Take(ChoosePattern()) is not null
            ? MathNode.Apply(MathFunction.Binom, sum, Sum())
            : sum;
    }

    private MathNode.Number Number(Match match)
    {
        if (match.Groups["part"] is { Success: true } part)
        {
            return new(Fraction.Parse("0" + match.Groups["whole"].Value) + Fraction.Parse(PlainLetters.Of(part.Value)));
        }

        var digits = match.Value.Replace(@"\", "", StringComparison.Ordinal);
        if (!Fraction.TryParse(digits, out var value))
        {
            throw scanner.Fault(match.Index, "this number is too large or too small.");
        }

        if (digits.All(char.IsAsciiDigit) && scanner.Sees(LatexFractionPattern()))
        {
            throw scanner.Unclear(match.Index, "whether the fraction is added or multiplies. Put + or * before it.");
        }

        // Text that is copied from a page loses its raised letters, so that 2e⁻⁶ᵗ becomes 2e-6t.
        var isBeforeSymbol = scanner.Sees(NamePattern()) && !scanner.IsAfterSpace;
        var mayBePowerOfE = isBeforeSymbol && digits.Contains("e-", StringComparison.Ordinal);
        customs |= mayBePowerOfE ? MathCustoms.PowerOfTen : MathCustoms.None;
        return new(value, digits.Contains('.', StringComparison.Ordinal) ? digits : null);
    }

    // NumPy prints -0.5+0.866j.
    private bool TakesImaginaryUnit(MathNode.Number before) =>
        before.Decimal is not null
        && !dialect.IsRational
        && !dialect.Symbols.Contains("j")
        && scanner.TakeTouching(ImaginaryUnitPattern()) is not null;

    private MathNode Radical(Match sign)
    {
        Descend();
        var isBracketed = OpeningBracket() is not null;
        var radicand = Atom();
        var runsOn =
            !isBracketed && !scanner.IsAfterSpace && scanner.Sees(NamePattern()) && scanner.Next is not ('e' or 'i');
        if (radicand.Count > 1 || runsOn)
        {
            throw scanner.Unclear(sign.Index, "how much is under the root. Use parentheses, as in √(3t) or (√3)t.");
        }

        nesting--;
        return sign.Value switch
        {
            "∛" => MathNode.Apply(MathFunction.NthRoot, radicand[0], new MathNode.Number(3)),
            "∜" => MathNode.Apply(MathFunction.NthRoot, radicand[0], new MathNode.Number(4)),
            _ => MathNode.Apply(MathFunction.Sqrt, radicand[0]),
        };
    }

    private MathNode Command(Match command)
    {
        if (command.Groups["frac"].Success)
        {
            return new MathNode.Product([LatexArgument(), new MathNode.Reciprocal(LatexArgument(), command.Index)]);
        }

        if (dialect.IsRational)
        {
            throw NotRational(command.Index, command.Value);
        }

        if (command.Groups["binom"].Success)
        {
            return MathNode.Apply(MathFunction.Binom, LatexArgument(), LatexArgument());
        }

        var degree = scanner.Next == '[' ? Enclosed(Squares) : null;
        var radicand = LatexArgument();
        return degree is null
            ? MathNode.Apply(MathFunction.Sqrt, radicand)
            : MathNode.Apply(MathFunction.NthRoot, radicand, degree);
    }

    // Without braces LaTeX takes one character, so \frac12 is a half.
    private MathNode LatexArgument()
    {
        if (scanner.Next == '{')
        {
            return Enclosed(Braces);
        }

        if (char.IsAsciiDigit(scanner.Next))
        {
            return new MathNode.Number(scanner.Text[scanner.Position++] - '0');
        }

        Descend();
        var start = scanner.Position;
        var argument = Atom();
        nesting--;
        return argument is [var only] ? only : throw scanner.Fault(start, "put each argument in braces of its own.");
    }

    [GeneratedRegex(
        $@"\G(?:(?<whole>[0-9]{{0,9}})(?<part>[{PlainLetters.Fractions}])"
            + @"|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?(?:\\?%)?)"
    )]
    private static partial Regex NumberPattern();

    [GeneratedRegex(@"\G[0-9]+(?:\.[0-9]+)?(?:\^|\*\*|[ⁿᵏᵗ⁻])")]
    private static partial Regex RaisedNumberPattern();

    [GeneratedRegex(@"\Gj\b")]
    private static partial Regex ImaginaryUnitPattern();

    [GeneratedRegex(@"\G[√∛∜]")]
    private static partial Regex RadicalPattern();

    [GeneratedRegex(@"\G\\(?:(?<frac>[dtc]?frac)|(?<binom>[dt]?binom)|sqrt)(?![A-Za-z])")]
    private static partial Regex CommandPattern();

    [GeneratedRegex(@"\G\\[dt]?frac\s*(?:\{\s*[0-9]+\s*\}|[0-9])\s*(?:\{\s*[0-9]+\s*\}|[0-9])")]
    private static partial Regex LatexFractionPattern();

    [GeneratedRegex(@"\G\\?choose(?![A-Za-z(])")]
    private static partial Regex ChoosePattern();

    [GeneratedRegex(@"\\[A-Za-z]|\^\{|\}_")]
    private static partial Regex LatexPattern();

    private sealed record Bracket(string Open, string Close, MathFunction? Function = null);
}
