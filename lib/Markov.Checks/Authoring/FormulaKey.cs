using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Reads the formulas that an author gives as text. Any other string is a name.</summary>
internal sealed partial class FormulaKey(QuestionOptions options)
{
    /// <summary>An answer or a mistake, with any formula in it read.</summary>
    /// <exception cref="MarkovException">Text that is plainly a formula cannot be read.</exception>
    public static object? Read(object? value, QuestionOptions options) =>
        options is { Choices: null, Inputs: null, IsModelling: false }
            ? new FormulaKey(options).Converted(value, depth: 0)
            : value;

    private static IEnumerable<string> Texts(Response response) =>
        response switch
        {
            Response.Text text => [text.Value],
            Response.Items items => items.Values.SelectMany(Texts),
            Response.Labelled labelled => labelled.Values.SelectMany(Texts),
            _ => [],
        };

    // The rows or entries of "[1 - p, p; q, 1 - q]". Null for a single formula.
    private static string[]? Members(string text)
    {
        var members = ListText.IsWrapped(text) && text.AsSpan().ContainsAny(',', ';') ? ListText.Split(text) : [];
        var isCutAtSpaces = members.Length == 0 || !TopLevel(text[1..^1]).Any(letter => letter is ',' or ';');
        return isCutAtSpaces ? null : members;
    }

    private static IEnumerable<char> TopLevel(string text)
    {
        var depth = 0;
        return text.Where(letter =>
            (depth += ("([{".Contains(letter) ? 1 : 0) - (")]}".Contains(letter) ? 1 : 0)) == 0
        );
    }

    private static bool HoldsOnlyStrings(object? value) =>
        value is not (State or Result or Enum or Delegate)
        && (value is not IEnumerable many || value is string || many.Cast<object?>().Take(1).All(HoldsOnlyStrings));

    private object? Converted(object? value, int depth)
    {
        if (value is ITuple tuple && depth < ResponseReader.DeepestNesting)
        {
            object?[] parts = [.. Enumerable.Range(0, tuple.Length).Select(i => Converted(tuple[i], depth + 1))];
            return parts.Any(part => part is Response or Parts) ? new Parts(parts) : value;
        }

        if (value is not (IEnumerable or Response.Text) || !HoldsOnlyStrings(value))
        {
            return value;
        }

        var response = ResponseReader.Read(value);
        if (!Texts(response).Any(IsFormula))
        {
            return value;
        }

        var converted = Converted(response);
        var isUnordered = value is Unordered || options.IsUnordered;
        return isUnordered && converted is Response.Items items ? new Unordered(items.Values) : converted;
    }

    private Response Converted(Response response) =>
        response switch
        {
            Response.Text text when Members(text.Value.Trim()) is { } members => new Response.Items([
                .. members.Select(Row),
            ]),
            Response.Text text => Standard(text.Value),
            Response.Items items => items with { Values = [.. items.Values.Select(Converted)] },
            Response.Labelled labelled => labelled with { Values = [.. labelled.Values.Select(Converted)] },
            _ => response,
        };

    private Response Row(string text) =>
        Converted(new Response.Text(TopLevel(text).Contains(',') ? $"[{text}]" : text));

    private bool IsFormula(string text)
    {
        if (Members(text.Trim()) is { } members)
        {
            return members.Any(member => IsFormula(TopLevel(member).Contains(',') ? $"[{member}]" : member));
        }

        if (SurePattern().IsMatch(text))
        {
            return true;
        }

        return (options.Domain.Count > 0 || LikelyPattern().IsMatch(text)) && CanRead(text);
    }

    private bool CanRead(string text)
    {
        try
        {
            return Standard(text) is not null;
        }
        catch (MarkovException)
        {
            return false;
        }
    }

    private Response Standard(string text)
    {
        // An author's i is a state or a count.
        var stated = FormulaScope.Stated(options);
        var formula = FormulaReader.Read(text, wantsFormula: true, stated with { Symbols = [.. stated.Symbols, "i"] });
        if (formula.Symbols.Except(stated.Symbols).FirstOrDefault(name => SymbolName.Stem(name).Length > 1) is { } word)
        {
            throw new MarkovException(
                $"In {Wording.Quote(text)}, {word} would be one symbol. Put * between its letters, or name it in "
                    + "Domain(…). If the answer is a name, list the names with Among."
            );
        }

        var standard = Expressions.Standard(formula);
        return standard is Response.Expression expression && FormulaText.ConditionIn(text) is { } condition
            ? expression with
            {
                Source = $"{expression.Source} for {condition}",
            }
            : standard;
    }

    // A power, a root, LaTeX or a call of a function.
    [GeneratedRegex(@"[\^√]|\*\*|\\[A-Za-z]|\b(?:exp|ln|log|sqrt|sin|cos|tan|abs|min|max|binom|Math\.\w+)\(")]
    private static partial Regex SurePattern();

    // Names such as A/B, 1-2, n/a and M/M/1 have operators too. These are the signs of something more.
    [GeneratedRegex(
        $@"[{PlainLetters.Raised}] | [\d)nk]!"
            + """
                | [\p{Ll}\d)] \s* [+*·] \s* [\p{Ll}\d(]                  # p + q, 2*p
                | \p{IsGreek} .* [-−/(\p{IsGreek}] | [-−/\d] \s* \p{IsGreek} # λ/μ, λμ, 2λ
                | \d \s* / \s* [\d\p{Ll}(] | \p{Ll} \s* / \s* [\d(]      # 1/3, 1/p, p/2
                | \) \s* [-−/] | \( .+ [-−] .+ \)                        # p(1-p)
                | \b 1 \s* [-−] \s* \p{Ll} | \p{Ll} \s [-−] \s           # 1-p, p - q
                | ^ [pqnkt] [-−/] [pqnkt\d] $                            # q/p, n-1
                """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex LikelyPattern();

    /// <summary>A tuple whose parts have been read.</summary>
    private sealed class Parts(object?[] values) : ITuple
    {
        public int Length => values.Length;

        public object? this[int index] => values[index];
    }
}
