using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Something in an answer that may cost marks.</summary>
/// <param name="Brief">A few words, for the list of all answers.</param>
/// <param name="Message">What was found, and what to do.</param>
/// <param name="IsLikely">Whether it probably will cost marks. Otherwise it is only a reminder.</param>
internal sealed record FormWarning(string Brief, string Message, bool IsLikely = true);

/// <summary>Warns of what can be seen in an answer alone. Nothing here is given the right answer.</summary>
internal static partial class FormWarnings
{
    private const int SmallestTable = 4;

    /// <param name="response">As it was taken down.</param>
    /// <param name="standard">The same in standard form, if the form is known.</param>
    /// <param name="scope">The question's symbols, as far as a student may know them.</param>
    /// <param name="tolerance">How near the answer must be, if that is known.</param>
    public static IEnumerable<FormWarning> About(
        Response response,
        Response? standard,
        FormulaScope? scope,
        Tolerance? tolerance
    )
    {
        if (response is Response.Divided divided)
        {
            yield return new("whole-number division", WholeDivision.Explain(divided.Divisions));
        }

        if (standard is not null && scope?.StrangerIn(standard) is { } stranger)
        {
            yield return new("a symbol that the question does not have", stranger);
        }

        if (tolerance is { Margin: null, Digits: var digits } && MayBeRounded(response, standard, digits))
        {
            var needed = Wording.Count(digits, "significant digit");
            var advice =
                $"If your decimals are exact, all is well. If you rounded, give at least {needed}, or a fraction.";
            yield return new($"if rounded, it needs {needed}", advice, IsLikely: false);
        }
    }

    // One long decimal in a list shows that its short ones are meant as they stand.
    private static bool MayBeRounded(Response response, Response? standard, int digits)
    {
        Fraction[] decimals = [.. DecimalsIn(standard ?? response.Bare)];
        if (response is Response.Divided || decimals.Length == 0 || decimals.Any(value => !IsShort(value, digits)))
        {
            return false;
        }

        // Rounding seldom lands a whole table on twentieths.
        if (decimals.Length >= SmallestTable && decimals.All(value => (20 * value).Denominator.IsOne))
        {
            return false;
        }

        // Text keeps its trailing zeros, and a closed form such as sqrt(0.36) is not rounded at all.
        return !TextsIn(response).Any(text => IsClosedForm().IsMatch(text) || HasLongDecimal(text, digits));
    }

    private static bool IsShort(Fraction value, int digits)
    {
        var (shifted, enough) = (Fraction.Abs(value), Frac(10, 1).Pow(digits - 1));
        while (!shifted.Denominator.IsOne && shifted < enough)
        {
            shifted *= 10;
        }

        return shifted < enough;
    }

    private static bool HasLongDecimal(string text, int digits) =>
        TypedDecimal()
            .Matches(text)
            .Any(number => number.Value.Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count() >= digits);

    private static IEnumerable<Fraction> DecimalsIn(Response response) =>
        response
            .Leaves()
            .OfType<Response.Number>()
            .Where(number => number.Form == NumberForm.Decimal && !number.Value.Denominator.IsOne)
            .Select(number => number.Value);

    private static IEnumerable<string> TextsIn(Response response) =>
        response.Leaves().OfType<Response.Text>().Select(text => text.Value);

    [GeneratedRegex(@"[0-9]*[.,][0-9]+", RegexOptions.NonBacktracking)]
    private static partial Regex TypedDecimal();

    [GeneratedRegex(@"[\^√]|[a-z][({]")]
    private static partial Regex IsClosedForm();
}
