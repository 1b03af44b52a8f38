using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>The symbols that a writer defines after a formula, as in "1/(1 - ρ) where ρ = λ/μ".</summary>
internal sealed partial class OwnSymbols
{
    private const int MostDefinitions = 6;

    private readonly Dictionary<string, string> definitions = [];

    public static OwnSymbols None { get; } = new();

    /// <summary>Whether a "where" or a "with" brings in a definition, whose = is then no side of an equation.</summary>
    public static bool AreAnnouncedIn(string text) =>
        Nesting.Outside(text, LeadPattern()).Any(lead => lead.Groups["word"].Success);

    /// <summary>Parts the formula from the definitions.</summary>
    /// <exception cref="MarkovException">What is defined is no symbol, or is defined twice.</exception>
    public static (string Formula, OwnSymbols Symbols) Split(string text)
    {
        var leads = Nesting.Outside(text, LeadPattern()).ToList();
        if (leads.Count is 0 or > MostDefinitions)
        {
            return (text, None);
        }

        var own = new OwnSymbols();
        int[] ends = [.. leads.Skip(1).Select(lead => lead.Index), text.Length];
        foreach (var (lead, end) in leads.Zip(ends))
        {
            var name = Symbolic.TryParse(lead.Groups["name"].Value, out var symbol) ? symbol.Name : null;
            if (name is null || !own.definitions.TryAdd(name, text[(lead.Index + lead.Length)..end]))
            {
                throw Unusable(text);
            }
        }

        return (text[..leads[0].Index], own);
    }

    /// <summary>Reads a formula, and puts the definitions in.</summary>
    /// <exception cref="MarkovException">The text cannot be read, or the definitions go round in a circle.</exception>
    public (MathNode Tree, MathCustoms Customs) Parse(string text, MathDialect dialect)
    {
        var widened = Widened(dialect);
        var (tree, customs) = MathParser.Parse(text, widened);

        // One definition may use another.
        for (var step = 0; tree.SymbolNames().FirstOrDefault(definitions.ContainsKey) is { } name; step++)
        {
            var (value, used) = MathParser.Parse(definitions[name], widened);
            tree = tree.WithLeaves(leaf => leaf == new MathNode.Symbol(name) ? value : leaf);
            customs |= used;
            if (step == 2 * definitions.Count || tree.Nodes().Skip(TypedFormula.MostCost).Any())
            {
                throw Unusable(text);
            }
        }

        return (tree, customs);
    }

    /// <summary>A definition that nothing uses may be a second answer, as in "x = 1, y = 2".</summary>
    /// <exception cref="MarkovException">There is one.</exception>
    public void RequireUsed(IEnumerable<string> sides, MathDialect dialect)
    {
        var widened = Widened(dialect);
        var used = definitions
            .Values.Concat(sides)
            .SelectMany(text => MathParser.Parse(text, widened).Tree.SymbolNames());
        if (definitions.Keys.FirstOrDefault(name => !used.Contains(name)) is { } unused)
        {
            throw new MarkovException(
                $"{SymbolName.Typeset(unused)} is given a value after the answer, which does not use it. "
                    + "Give one answer, with nothing after it."
            );
        }
    }

    private static MarkovException Unusable(string text) =>
        new($"Cannot put your definitions into {Wording.Quote(text)}. Write it in the question's own symbols.");

    private MathDialect Widened(MathDialect dialect) =>
        dialect with
        {
            Symbols = [.. dialect.Symbols, .. definitions.Keys],
        };

    [GeneratedRegex(@"(?:,?\s(?<word>where|with)\s|,?\sand\s|,)\s*(?<name>\\?\p{L}[\w₀-₉]{0,12})\s*=(?![=>])")]
    private static partial Regex LeadPattern();
}
