using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Markov;

/// <summary>
/// Reads numbers as one table writes them. Whether 1,250 is a little over one or over a thousand is settled by the
/// table's other cells, and reported when they do not settle it.
/// </summary>
internal sealed partial class NumberStyle
{
    private const string Vulgar = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private readonly bool decimalPoint;
    private readonly bool decimalComma;
    private readonly bool semicolons;
    private readonly bool groupsOnly;

    /// <summary>Learns the style from the cells of a table.</summary>
    /// <param name="cells">The cells to learn from.</param>
    /// <param name="separator">
    /// What separates the cells. Semicolons hint at a country that writes decimal commas.
    /// </param>
    /// <param name="areWhole">
    /// Whether the numbers are counts, in which a mark before three digits can only group thousands.
    /// </param>
    public NumberStyle(IEnumerable<string> cells, char separator, bool areWhole = false)
    {
        var hasPlain = false;
        foreach (var cell in cells)
        {
            var text = cell.AsSpan().Trim();
            var mark = text.LastIndexOfAny('.', ',');
            hasPlain |= mark < 0 ? text.ContainsAnyInRange('0', '9') : !text.EndsWith("000") && Grouped().IsMatch(text);
            if (
                mark >= 0
                && !(text[mark] == '.' ? decimalPoint : decimalComma)
                && Tidy(cell) is var tidy
                && !Grouped().IsMatch(tidy)
                && IsNumber(tidy)
            )
            {
                (decimalPoint, decimalComma) = (decimalPoint || text[mark] == '.', decimalComma || text[mark] == ',');
            }
        }

        semicolons = separator == ';';
        groupsOnly = areWhole && hasPlain && !decimalPoint && !decimalComma;
    }

    /// <summary>Whether the text is a number in any style.</summary>
    public static bool IsNumber(string text) =>
        Number().IsMatch(text) || (text.Length < 400 && Number().IsMatch(Tidy(text)));

    /// <summary>A dash, or a lone dot, stands for zero in a matrix.</summary>
    public static bool IsDash(string text) => text is "-" or "–" or "—" or "−" or "‒" or "--" or "---" or "." or "·";

    /// <summary>Whether the text is what a spreadsheet makes of a fraction such as 1/2.</summary>
    public static bool IsDate(string text) => text.Length < 40 && Date().IsMatch(text);

    /// <summary>The cell as a number of the chain's type. Symbolic text is left to that type to read.</summary>
    public T Read<T>(TextCell cell)
        where T : INumberBase<T>
    {
        var text = cell.Text;
        if (IsDate(text))
        {
            throw cell.Fault(
                $"{Wording.Quote(text)} is a date. A spreadsheet turns a fraction such as 1/2 into one, "
                    + $"and which fraction it was cannot be told. "
                    + "Type it again as =1/2 or 0.5, or format the cells as text first."
            );
        }

        if (!IsNumber(text))
        {
            return typeof(T) == typeof(double) || typeof(T) == typeof(Fraction)
                ? throw NotANumber(cell)
                : ReadSymbols<T>(cell);
        }

        var plain = Plain(cell);
        if (
            typeof(T) == typeof(double)
            && double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var quick)
            && double.IsNormal(quick)
        )
        {
            return T.CreateChecked(quick);
        }

        var exact = Fraction.TryParse(plain, out var parsed) ? parsed : throw NotANumber(cell);
        var value = T.CreateChecked(exact);
        return T.IsFinite(value) && T.IsZero(value) == (exact.Sign == 0)
            ? value
            : throw cell.Fault(
                $"{Wording.Quote(text)} is outside the range of a double (5e-324 to 1e308). "
                    + $"Work with this table exactly."
            );
    }

    /// <summary>A number in the one spelling that <see cref="Fraction.Parse(string)"/> reads.</summary>
    public string Plain(TextCell cell)
    {
        var text = Tidy(cell.Raw);
        var mark = text.AsSpan().LastIndexOfAny('.', ',');
        if (mark < 0)
        {
            return text;
        }

        var isComma = text[mark] == ',';
        if (Grouped().IsMatch(text) && (text.AsSpan().Count(text[mark]) > 1 || GroupsThousands(cell, isComma)))
        {
            return text.Remove(mark, 1).Replace(text[mark].ToString(), "", StringComparison.Ordinal);
        }

        // The other sign groups thousands, except in a ratio, where each side has decimals of its own.
        var isRatio = text.Contains('/', StringComparison.Ordinal);
        return DecimalComma.ToPoint(isRatio ? text : text.Replace(isComma ? "." : ",", "", StringComparison.Ordinal));
    }

    private static MarkovException NotANumber(TextCell cell) =>
        cell.Fault(
            $"{Wording.Quote(cell.Text)} is not a number. "
                + (
                    StateIndex.MeansMissing(cell.Text)
                        ? "An unknown entry is not taken as 0: write its value."
                        : "Write it like 3/8, 0.375, 37.5% or 3.75e-1."
                )
        );

    private static T ReadSymbols<T>(TextCell cell)
        where T : INumberBase<T>
    {
        try
        {
            return Arithmetic<T>.Parse(cell.Text);
        }
        catch (MarkovException error)
        {
            throw cell.Fault(error.Message);
        }
    }

    private static string Tidy(string raw)
    {
        var text = raw.Trim();
        if (
            !text.AsSpan().ContainsAnyExceptInRange('*', 'e')
            && !text.StartsWith('=')
            && !text.Contains('^', StringComparison.Ordinal)
        )
        {
            return text;
        }

        var isAlone = text.Length == 1;
        var letters = text.Select(letter => PlainForm(letter, isAlone));
        text = PowerOfTen()
            .Replace(string.Concat(letters).Replace('⁄', '/').TrimStart('=', '\''), match =>
                "e" + PlainLetters.Of(match.Groups[1].Value).Replace('−', '-')
            );
        text = Padding().Replace(text, "");
        return SpaceGrouped().IsMatch(text)
            ? string.Concat(text.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('\'' or '’')))
            : text;
    }

    // Compatibility forms turn ½ into 1⁄2 and wide digits into plain ones; elsewhere they would make 10² into 102.
    private static string PlainForm(char letter, bool isAlone)
    {
        var isWide = letter is >= '！' and <= '～';
        if (isWide || (isAlone && Vulgar.Contains(letter, StringComparison.Ordinal)))
        {
            return PlainLetters.Of(letter);
        }

        return letter is '−' or '–' or '‒' or '‑' ? "-" : letter.ToString();
    }

    private bool GroupsThousands(TextCell cell, bool isComma)
    {
        var (asDecimal, otherAsDecimal) = isComma ? (decimalComma, decimalPoint) : (decimalPoint, decimalComma);
        if (groupsOnly || asDecimal != otherAsDecimal)
        {
            return groupsOnly || otherAsDecimal;
        }

        var mark = isComma ? "comma" : "point";
        return !asDecimal && isComma == semicolons
            ? false
            : throw cell.Fault(
                $"in {Wording.Quote(cell.Text)} the {mark} could mark decimals or thousands. "
                    + $"Leave it out if it marks thousands; otherwise add a 0 after the last digit."
            );
    }

    [GeneratedRegex(
        @"^[+-]?([0-9]+([.,][0-9]*)?|[.,][0-9]+|[1-9][0-9]{0,2}((,[0-9]{3})+(\.[0-9]+)?|(\.[0-9]{3})+(,[0-9]+)?))"
            + @"([eE][+-]?[0-9]+)?(/[0-9]+([.,][0-9]+)?)?%?\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}((,[0-9]{3})+|(\.[0-9]{3})+)\z")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}([\s'’][0-9]{3})+([.,][0-9]+)?\z")]
    private static partial Regex SpaceGrouped();

    // Spaces around a slash, after a sign or before a per cent sign, and the decimal that the library prints beside a
    // fraction.
    [GeneratedRegex(@"\s(?=[/%])|(?<=/|^[+-])\s|(?<=/[0-9]+) \([-0-9.]+\)\z")]
    private static partial Regex Padding();

    [GeneratedRegex(@"\s?[×x·*]\s?10(?:\^[({]?(?<1>[+-]?[0-9]+)[)}]?|(?<1>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))\z")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(
        @"^([0-9]{4}-[0-9]{2}-[0-9]{2}([ T].*)?"
            + @"|[0-9]{1,2}([/.-])[0-9]{1,2}\3([0-9]{2}|[0-9]{4})"
            + @"|[0-9]{1,2}[-. ]+(jan|ene|gen|f[eé][bv]|m[aä]r|mrz|a[pvb]r|ma[yig]|ju[nli]|aug|ago|sep|o[ck]t|nov|d[eéi][cz])"
            + @"\p{L}*\.?([- ][0-9]{2,4})?"
            + @"|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[- ][0-9]{1,2})\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Date();
}
