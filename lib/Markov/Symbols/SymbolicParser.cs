using System.Text;
using System.Text.RegularExpressions;

namespace Markov;

/// <summary>Reads rational expressions by recursive descent: a sum of products of powers of atoms.</summary>
internal sealed partial class SymbolicParser
{
    private readonly string text;
    private readonly HashSet<string>? declared;
    private int position;
    private int nesting;

    private SymbolicParser(string text, HashSet<string>? declared) => (this.text, this.declared) = (text, declared);

    /// <summary>The next character that is not a space, or NUL at the end.</summary>
    private char Next
    {
        get
        {
            while (position < text.Length && char.IsWhiteSpace(text[position]))
            {
                position++;
            }

            return position < text.Length ? text[position] : '\0';
        }
    }

    /// <summary>Reads the text, in any symbols if <paramref name="declared"/> is null.</summary>
    public static Symbolic Parse(string text, HashSet<string>? declared)
    {
        if (text.Length > SymbolLimits.TextLength)
        {
            throw new MarkovException(
                $"{Wording.Quote(text)} is past the limit of {Wording.Whole(SymbolLimits.TextLength)} "
                    + $"characters for an expression."
            );
        }

        var parser = new SymbolicParser(text, declared);
        var value = parser.Sum();
        return parser.position == text.Length ? value : throw parser.Unexpected("an operator such as + or *");
    }

    // Compatibility forms make the micro sign a mu, and raised or lowered digits plain ones.
    private static string Unstyled(string letters) => letters.Normalize(NormalizationForm.FormKC);

    private Symbolic Sum()
    {
        var sum = Product();
        while (Next is '+' or '-' or '−' or '–')
        {
            sum += Product();
        }

        return sum;
    }

    private Symbolic Product()
    {
        var product = Juxtaposed(isDivisor: false);
        while (Next is '*' or '·' or '⋅' or '×' or '/')
        {
            var (start, divides) = (position, text[position++] == '/');
            var operand = Juxtaposed(divides);
            if (divides && operand == 0)
            {
                throw Fault(start, "this divides by 0.");
            }

            product = divides ? product / operand : product * operand;
        }

        return product;
    }

    private Symbolic Juxtaposed(bool isDivisor)
    {
        var sign = Sign();
        var start = position;
        var factors = Power();
        while (Next == '(' || NamePattern().IsMatch(text, position))
        {
            factors.AddRange(Power());
        }

        return isDivisor && factors.Count > 1
            ? throw Fault(start, "it is unclear how much is under the line. Use parentheses, as in 1/(2λ) or (1/2)λ.")
            : factors.Aggregate(sign, (product, factor) => product * factor);
    }

    private Symbolic Sign()
    {
        var isNegative = false;
        for (; Next is '+' or '-' or '−' or '–'; position++)
        {
            isNegative ^= Next != '+';
        }

        return isNegative ? -1 : 1;
    }

    // In pq², the power belongs to the last letter only.
    private List<Symbolic> Power()
    {
        if (++nesting > SymbolLimits.Nesting)
        {
            throw Fault(position, $"the expression is nested past the limit of {SymbolLimits.Nesting} levels.");
        }

        var factors = Atom();
        var start = position;
        if (Exponent() is { } exponent)
        {
            if (exponent.Constant is not { Denominator.IsOne: true, Numerator: var whole } || whole.GetBitLength() > 30)
            {
                throw Fault(start, "a power must be a whole number of a sensible size, as in λ^2.");
            }

            if (factors[^1] == 0 && whole.Sign < 0)
            {
                throw Fault(start, "this divides by 0.");
            }

            factors[^1] = factors[^1].Pow((int)whole);
        }

        nesting--;
        return factors;
    }

    private Symbolic? Exponent()
    {
        if (Take(RaisedPattern()) is { } raised)
        {
            return Number(Unstyled(raised.Value), raised.Index);
        }

        return Take(CaretPattern()) is null ? null : Sign() * Power().Aggregate((product, factor) => product * factor);
    }

    private List<Symbolic> Atom()
    {
        if (Next == '(')
        {
            var open = position++;
            var inner = Sum();
            if (Next != ')')
            {
                throw position == text.Length
                    ? Fault(open, "this parenthesis is never closed.")
                    : Unexpected("an operator or a closing parenthesis");
            }

            position++;
            return [inner];
        }

        if (Take(NumberPattern()) is { } number)
        {
            return [Number(number.Value, number.Index)];
        }

        return Take(NamePattern()) is { } name
            ? Names(name)
            : throw Unexpected("a number, a symbol or an opening parenthesis");
    }

    private Symbolic Number(string digits, int start) =>
        Fraction.TryParse(digits, out var value) ? value : throw Fault(start, "this number is too large or too small.");

    private List<Symbolic> Names(Match match)
    {
        var letters = Unstyled(match.Groups["letters"].Value);
        if (SymbolName.IsReserved(letters))
        {
            throw Fault(
                match.Index,
                $"{letters} cannot be used. An expression may only add, subtract, multiply, "
                    + $"divide and take whole powers."
            );
        }

        var names = SymbolName.Read(letters, declared ?? []);
        names[^1] += match.Groups["index"].Success ? "_" + Unstyled(match.Groups["index"].Value) : "";
        return declared is not null && names.Find(name => !declared.Contains(name)) is { } unknown
            ? throw Fault(
                match.Index,
                $"there is no symbol {SymbolName.Typeset(unknown)}.{SymbolName.DidYouMean(unknown, declared)} "
                    + (declared.Count == 0 ? "A number is expected here." : $"Use {SymbolName.List(declared)}.")
            )
            : names.ConvertAll(Symbolic.Named);
    }

    private Match? Take(Regex pattern)
    {
        var match = pattern.Match(text, position);
        position += match.Length;
        return match.Success ? match : null;
    }

    private MarkovException Unexpected(string expected) =>
        Fault(
            position,
            Next switch
            {
                _ when position == text.Length => $"the text ends where {expected} should follow.",
                ',' => "a comma has no meaning here. Write decimals with a point, as in 0.5.",
                ')' when nesting == 0 => "this parenthesis was never opened.",
                _ => $"expected {expected}, but found {Wording.Quote(text[position..])}.",
            }
        );

    private MarkovException Fault(int at, string problem) =>
        new($"Cannot read {Wording.Quote(text)} at character {at + 1}: {problem}");

    [GeneratedRegex(@"\G([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?%?")]
    private static partial Regex NumberPattern();

    [GeneratedRegex(
        @"\G(?<letters>[A-Za-z]+|[\p{Lu}\p{Ll}])"
            + @"(_?(?<index>[0-9]+)|(?<index>[₀-₉ₙₖₜ]+)|_(?<index>[A-Za-z0-9]+)"
            + @"|_\{(?<index>[A-Za-z0-9]+)\}|\[(?<index>[A-Za-z0-9]+)\])?"
    )]
    private static partial Regex NamePattern();

    [GeneratedRegex(@"\G⁻?[⁰¹²³⁴-⁹]+")]
    private static partial Regex RaisedPattern();

    [GeneratedRegex(@"\G\s*(\^|\*\*)")]
    private static partial Regex CaretPattern();
}
