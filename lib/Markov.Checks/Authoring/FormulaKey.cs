using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Reads the formulas that an author gives as text. Any other string is a name.</summary>
internal sealed partial class FormulaKey(QuestionOptions options)
{
    private const int LongestFormula = 10_000;

    /// <summary>An answer or a mistake, with any formula in it read.</summary>
    /// <exception cref="MarkovException">Text that is plainly a formula cannot be read.</exception>
    public static object? Read(object? value, QuestionOptions options) =>
        options is { Choices: null, Inputs: null, IsModelling: false }
            ? new FormulaKey(options).Converted(value, depth: 0)
            : value;

    // A state is a name however it is spelled, so only strings are looked at.
    private static IEnumerable<object?> Leaves(object? value, int depth) =>
        value switch
        {
            Response.Text text => [text.Value],
            _ when value is string or Result || depth > ResponseReader.DeepestNesting => [value],
            IDictionary map => Leaves(map.Values, depth),
            IEnumerable many => many.Cast<object?>().SelectMany(member => Leaves(member, depth + 1)),
            _ => [value],
        };

    // The rows or entries of "[1 - p, p; q, 1 - q]". Null for a single formula.
    private static string[]? Members(string text)
    {
        var trimmed = text.Trim();
        if (!Nesting.IsWrapped(trimmed) || !ListText.HasSeparator(trimmed[1..^1]))
        {
            return null;
        }

        return Array.ConvertAll(ListText.Split(trimmed), member =>
            ListText.HasSeparator(member) ? $"[{member}]" : member
        );
    }

    private static IEnumerable<string> Entries(string text) => Members(text)?.SelectMany(Entries) ?? [text];

    // The i of (q/p)^i or i/N is a count. Alone, or beside a root or an exponential, it may not be.
    private static bool MayMeanImaginary(TypedFormula formula)
    {
        var nodes = formula.Tree.Nodes().ToList();
        var isExponent = nodes.OfType<MathNode.Power>().Any(power => power.Exponent.SymbolNames().Contains("i"));
        var hasRootOrExp = nodes.Exists(node =>
            node is MathNode.Call { Function: MathFunction.Sqrt or MathFunction.Exp }
        );
        return formula.Symbols.Contains("i") && !isExponent && (formula.Symbols.Count == 1 || hasRootOrExp);
    }

    private object? Converted(object? value, int depth)
    {
        if (value is ITuple tuple && depth < ResponseReader.DeepestNesting)
        {
            object?[] parts = [.. Enumerable.Range(0, tuple.Length).Select(i => Converted(tuple[i], depth + 1))];
            var isChanged = parts.Where((part, i) => !Equals(part, tuple[i])).Any();
            return isChanged ? new Parts(parts) : value;
        }

        var strings = Leaves(value, depth).Take(ResponseReader.MostValues).OfType<string>();
        if (!AreFormulas([.. strings.Where(text => text.Length <= LongestFormula).SelectMany(Entries)]))
        {
            return value;
        }

        var converted = Converted(ResponseReader.Read(value));
        var isUnordered = value is Unordered || options.IsUnordered;
        return isUnordered && converted is Response.Items items ? new Unordered(items.Values) : converted;
    }

    private Response Converted(Response response) =>
        response switch
        {
            Response.Text text => Converted(text.Value),
            Response.Items items => items with { Values = [.. items.Values.Select(Converted)] },
            Response.Labelled labelled => labelled with { Values = [.. labelled.Values.Select(Converted)] },
            _ => response,
        };

    private Response Converted(string text)
    {
        if (Members(text) is { } members)
        {
            return new Response.Items([.. members.Select(Converted)]);
        }

        var standard = Standard(text);
        var isStated = FormulaScope.Stated(options).Symbols.Contains("i");
        if (!isStated && TypedFormula.AllIn(standard).Any(MayMeanImaginary))
        {
            throw new MarkovException(
                $"In {Wording.Quote(text)}, i can be a count or the root of −1. "
                    + "Say which, with Domain(\"i whole\") or Domain(\"i = sqrt(-1)\")."
            );
        }

        return standard;
    }

    // One formula in a list makes formulas of the "0" and the "p" beside it.
    private bool AreFormulas(string[] texts)
    {
        var isLikely = Array.Exists(texts, text => options.Domain.Count > 0 || LikelyPattern().IsMatch(text));
        return Array.Exists(texts, SurePattern().IsMatch) || (isLikely && Array.TrueForAll(texts, CanRead));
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
        // An author's i, I or j is a state or a count.
        var stated = FormulaScope.Stated(options);
        var scope = stated with { Symbols = [.. stated.Symbols, "i", "I", "j"], HasSymbolicPowers = true };
        var formula = FormulaReader.Read(text, wantsFormula: true, scope);
        if (formula.Symbols.Except(stated.Symbols).FirstOrDefault(name => SymbolName.Stem(name).Length > 1) is { } word)
        {
            throw new MarkovException(
                $"In {Wording.Quote(text)}, {word} would be one symbol. Put * between its letters, or name it in "
                    + "Domain(…). If the answer is a name, list the names with Among."
            );
        }

        var standard = Expressions.Standard(formula);
        if (standard is not Response.Expression || FormulaText.ConditionIn(text) is not { } condition)
        {
            return standard;
        }

        return new Response.Expression($"{standard} for {condition}") { Meaning = formula };
    }

    // A power, a root, LaTeX or a call of a function.
    [GeneratedRegex(
        @"[\^√]|\*\*|\\[A-Za-z]|\b(?:exp|ln|log|sqrt|(?:sin|cos|tan)h?|abs|min|max|floor|ceil|factorial|binom|erfc?|Φ|Math\.\w+)\("
    )]
    private static partial Regex SurePattern();

    // Names such as A/B, 1-2, n/a and M/M/1 have operators too. These are the signs of something more.
    [GeneratedRegex(
        $@"[{PlainLetters.Raised}] | [\d)nk]!"
            + """
                | [\p{Ll}\d)] \s* [+*·] \s* [\p{Ll}\d(]                  # p + q, 2*p
                | \p{IsGreek} .* [-−/(\p{IsGreek}] | [-−/\d] \s* \p{IsGreek} # λ/μ, λμ, 2λ
                | \d \s* / \s* [\d\p{Ll}(] | \p{Ll} \s* / \s* [\d(]      # 1/3, 1/p, p/2
                | \b C \( .+ ,                                           # C(n, k)
                | \) \s* [-−/] | \( .+ [-−] .+ \)                        # p(1-p)
                | \b 1 \s* [-−] \s* \p{Ll} | \p{Ll} \s [-−] \s           # 1-p, p - q
                | ^ \d* [pqnktijN] [-−/] [pqnktijN\d] $                  # q/p, n-1, k/N, 2p-1
                | ^ \p{IsGreek} \s? [tn] $ | ^ n   \s? \p{IsGreek} $     # λt, nμ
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
