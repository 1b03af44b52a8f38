using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Reads a system of linear equations from text.</summary>
internal sealed partial class EquationReader
{
    private const int MostEquations = 100;

    private readonly EquationTerms terms;
    private readonly string[] standIns;

    /// <exception cref="ShapeException">The text is not such a system.</exception>
    public EquationReader(string text, EquationTerms terms)
    {
        this.terms = terms;
        var broken = LineEnd().Replace(Unwrapped(Statements.WithoutComments(text)), "\n");
        Lines = WithoutNumbers([.. Statements.Lines(broken).SelectMany(OneEach)]);
        if (Lines.Length > 1 && Lines.All(line => line is ['-' or '–', ' ', ..]))
        {
            throw new ShapeException(
                "Every line begins with a dash and a space, which may be a bullet or a minus sign. "
                    + "Leave bullets out, and write a minus sign with no space after it."
            );
        }

        if (Lines.Sum(line => line.Count('=')) > MostEquations)
        {
            throw new ShapeException(
                $"Your answer has more than {MostEquations} equations. No question needs that many."
            );
        }

        Unknowns = new(terms.Unknowns, terms.Symbols.Names(), Coefficients.Plain(string.Join('\n', Lines)));
        standIns = [.. Unknowns.StandIns];
        Equations = [.. Lines.SelectMany(Read)];
    }

    /// <summary>The equations as they were typed. One may have several equals signs.</summary>
    public string[] Lines { get; }

    public Unknowns Unknowns { get; }

    public Equation[] Equations { get; }

    /// <summary>The coefficients of an equation's formula after a change to its numbers. Null if it has none.</summary>
    public Symbolic[]? RowOf(string formula) => Parse(formula) is { } value ? Equation.RowOf(value, standIns) : null;

    private static string Unwrapped(string text) =>
        Nesting.Unwrap(text) is var inner && inner.Contains('=', StringComparison.Ordinal) ? inner : text;

    private static IEnumerable<string> OneEach(string line)
    {
        var pieces = line.Count('=') > 1 ? Statements.AtCommas(line) : [line];
        return pieces
            .Select(piece => Label().Replace(piece, "").Trim(' ', ',', '$', '&', '\t'))
            .Where(piece => piece.Length > 0);
    }

    // A "(2)" at either end of an equation is a factor, unless such numbers count the equations off.
    private static string[] WithoutNumbers(string[] lines)
    {
        var numbers = lines
            .SelectMany(line => BracketedNumber().Matches(line))
            .Select(match => match.Groups[1].Value)
            .ToList();
        var isCount = numbers.Count > 1 && numbers.SequenceEqual(numbers.Select((_, i) => Wording.Whole(i + 1)));
        return isCount
            ? [.. lines.Select(line => BracketedNumber().Replace(line, "")).Where(line => line.Length > 0)]
            : lines;
    }

    private Symbolic? Parse(string formula) => terms.Symbols.Parse(formula, standIns);

    // a = b = c is two equations.
    private IEnumerable<Equation> Read(string line)
    {
        var sides = Array.ConvertAll(EqualsSign().Split(line), side => side.Trim());
        if (sides.Length < 2 || sides.Contains("") || line.AsSpan().ContainsAny("<>≤≥≠"))
        {
            throw new ShapeException(
                $"{Wording.Quote(line)} is not an equation. Give each one two sides and an = sign, on a line of its own."
            );
        }

        return sides.Zip(sides.Skip(1), Read);
    }

    private Equation Read(string leftText, string rightText)
    {
        var typed = $"{leftText} = {rightText}";
        var (left, right) = (ReadSide(leftText, typed), ReadSide(rightText, typed));
        var row = Equation.RowOf(left.Value - right.Value, standIns)
            ?? throw new ShapeException(
                $"{Wording.Quote(typed)} multiplies unknowns together. These equations are linear."
            );
        int[] mentions =
        [
            .. Enumerable
                .Range(0, standIns.Length)
                .Where(i => $"{left.Formula}{right.Formula}".Contains($"({standIns[i]})", StringComparison.Ordinal)),
        ];
        return new(typed, $"({left.Formula}) - ({right.Formula})", row)
        {
            Gives = Given(left.Value, right.Value) ?? Given(right.Value, left.Value),
            Mentions = mentions,
        };
    }

    private int? Given(Symbolic unknown, Symbolic value) =>
        Array.IndexOf(standIns, unknown.Name) is >= 0 and var place && !value.SymbolNames.Any(standIns.Contains)
            ? place
            : null;

    private (string Formula, Symbolic Value) ReadSide(string side, string equation)
    {
        var plain = Coefficients.WithPoints(Unknowns.Replace(Coefficients.Plain(side)));
        var formula = Equation.WithProducts(plain.Replace('[', '(').Replace(']', ')'));
        var advice =
            $"The unknowns are {Wording.List(Enumerable.Range(0, Unknowns.Count).Select(Unknowns.Spell), most: 12)}.";
        var value = Parse(formula)
            ?? throw new ShapeException(
                $"In {Wording.Quote(equation)}, {Wording.Quote(side)} cannot be read. "
                    + $"Check its brackets, and put what is under a line in parentheses. {advice}"
            );
        if (terms.Symbols.StrangerIn(value, standIns) is { } stranger)
        {
            throw new ShapeException(
                $"{Wording.Quote(equation)} has {stranger} in it, which does not belong in this answer. {advice}"
            );
        }

        return (formula, value);
    }

    [GeneratedRegex(@"\\\\|\\(?:begin|end)\{[a-z*]+\}|\\[\[\]]|\\q?quad|\$\$|\$\s+\$|\sand\s(?![^\[\]()]*[\])])")]
    private static partial Regex LineEnd();

    // Such as "2)", "2." or "state 2:" before an equation, and a full stop after it.
    [GeneratedRegex(@"\A(?:[0-9]+[.)]|[\p{L}\p{N} ]+:)\s+(?![*/])|(?<!\.)\.\z")]
    private static partial Regex Label();

    [GeneratedRegex(@"\A\(([0-9]+)\)(?:\s+|\z)|(?<![-+*/=\s])\s+\((?<1>[0-9]+)\)\z")]
    private static partial Regex BracketedNumber();

    // Not the one under a sum, as in _{j = 0}.
    [GeneratedRegex(@"(?<!_\{ ?[a-z] ?)==?")]
    private static partial Regex EqualsSign();
}
