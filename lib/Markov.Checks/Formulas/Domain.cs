using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>The values of the symbols for which a formula must hold, from the conditions that its author states.</summary>
internal sealed partial class Domain
{
    private const int PointCount = 3 * SymbolRange.Strata;
    private const int MostAttempts = 200 * SymbolRange.Strata;

    // A prime, so that no point is a round number at which two formulas meet by chance.
    private const int Grain = 1009;

    private readonly Dictionary<string, MathNode> definitions = [];
    private readonly Dictionary<string, string> kinds = [];
    private readonly List<Inequality> inequalities = [];
    private readonly MathDialect dialect;

    /// <exception cref="MarkovException">A condition cannot be read.</exception>
    public Domain(IEnumerable<string> conditions, IEnumerable<string> symbols)
    {
        // In a condition, i or I is a state or a count.
        dialect = new([.. symbols, "i", "I"]);
        foreach (var condition in conditions)
        {
            Add(condition.Trim());
        }

        foreach (var (name, value) in definitions.ToList())
        {
            definitions[name] = Resolved(name, value);
        }

        inequalities = inequalities.ConvertAll(rule =>
            rule with
            {
                Less = Substitute(rule.Less),
                More = Substitute(rule.More),
            }
        );
    }

    /// <summary>Every symbol that a condition names.</summary>
    public HashSet<string> Named { get; } = [];

    /// <summary>The symbols that are given a value or a formula.</summary>
    public IEnumerable<string> Defined => definitions.Keys;

    /// <summary>The formula with each defined symbol replaced by its definition.</summary>
    public MathNode Substitute(MathNode tree) =>
        tree.WithLeaves(leaf =>
            leaf is MathNode.Symbol symbol ? definitions.GetValueOrDefault(symbol.Name, leaf) : leaf
        );

    /// <summary>Points spread over the domain. They are the same on every machine.</summary>
    public IEnumerable<Dictionary<string, Fraction>> Points(IEnumerable<string> symbols)
    {
        var names = symbols.Union(inequalities.SelectMany(rule => rule.Symbols)).ToList();
        var values = names.ConvertAll(name => ValuesOf(name).GetEnumerator());
        for (var (attempt, found) = (0, 0); attempt < MostAttempts && found < PointCount; attempt++)
        {
            Work.Checkpoint();
            values.ForEach(sequence => sequence.MoveNext());
            var point = names.Zip(values).ToDictionary(pair => pair.First, pair => pair.Second.Current);
            if (inequalities.TrueForAll(rule => rule.HoldsAt(point)))
            {
                found++;
                yield return point;
            }
        }
    }

    /// <summary>The point with some of its symbols made whole. Null if that is outside the domain.</summary>
    public Dictionary<string, Fraction>? RoundedUp(Dictionary<string, Fraction> point, IEnumerable<string> names)
    {
        var rounded = new Dictionary<string, Fraction>(point);
        foreach (var name in names)
        {
            var whole = -Places.Floor(-point[name]);
            rounded[name] = RangeOf(name).High <= whole ? point[name] : whole;
        }

        return inequalities.TrueForAll(rule => rule.HoldsAt(rounded)) ? rounded : null;
    }

    /// <summary>Whether a condition says which values the symbol takes.</summary>
    public bool Restricts(string name) =>
        kinds.ContainsKey(name) || inequalities.Exists(rule => rule.Symbols.Contains(name));

    private SymbolRange RangeOf(string name)
    {
        var usual = SymbolRange.UsualFor(name);
        var symbol = new MathNode.Symbol(name);
        var low = inequalities.Where(rule => rule.More == symbol && rule.Bound is not null).MaxBy(rule => rule.Bound);
        var high = inequalities.Where(rule => rule.Less == symbol && rule.Bound is not null).MinBy(rule => rule.Bound);
        var range = kinds.GetValueOrDefault(name) switch
        {
            "real" => new(null, null),
            "integer" => new(null, null, IsWhole: true),
            "whole" when !usual.IsWhole => new(0, null, IsWhole: true) { HoldsLow = true },
            _ => usual,
        };
        range = low is null ? range : range with { Low = low.Bound, HoldsLow = !low.IsStrict, High = null };
        range = high is null ? range : range with { High = high.Bound, HoldsHigh = !high.IsStrict };
        return low is null && range.High <= range.Low ? range with { Low = null } : range;
    }

    // Each run of values visits every stratum once, in an order of the symbol's own.
    private IEnumerable<Fraction> ValuesOf(string name)
    {
        var draw = new Draw(name.Aggregate(0L, (hash, letter) => unchecked((hash * 65_599) + letter)));
        var range = RangeOf(name);
        for (var run = 0; ; run++)
        {
            foreach (var stratum in draw.Shuffle(Enumerable.Range(0, SymbolRange.Strata)))
            {
                // Runs take the halves of a stratum in turn, so that a bound which the domain holds is soon reached.
                var share = Frac(draw.Between(1, Grain / 2) + (run % 2 * (Grain / 2)), Grain);
                yield return range.Pick(stratum, share);
            }
        }
    }

    private void Add(string condition)
    {
        var parts = RelationPattern().Split(condition);
        if (parts is [var name, "=", var formula])
        {
            definitions[NameIn(name)] = Read(formula);
        }
        else if (parts.Length == 1)
        {
            Declare(DeclarationPattern().Match(condition));
        }
        else
        {
            foreach (var i in Enumerable.Range(0, parts.Length / 2))
            {
                inequalities.Add(Relate(Read(parts[2 * i]), parts[(2 * i) + 1], Read(parts[(2 * i) + 2])));
            }
        }
    }

    private static Inequality Relate(MathNode left, string relation, MathNode right) =>
        relation switch
        {
            "<" => new(left, right, IsStrict: true),
            ">" => new(right, left, IsStrict: true),
            "<=" or "≤" or @"\le" or @"\leq" => new(left, right, IsStrict: false),
            ">=" or "≥" or @"\ge" or @"\geq" => new(right, left, IsStrict: false),
            "!=" or "≠" => new(new MathNode.Number(0), Distance(left, right), IsStrict: true),
            _ => throw new MarkovException("A definition stands alone in its condition, as in \"q = 1 - p\"."),
        };

    private static MathNode Distance(MathNode left, MathNode right) =>
        MathNode.Apply(MathFunction.Abs, new MathNode.Sum([left, new MathNode.Negative(right)]));

    private void Declare(Match declaration)
    {
        foreach (var name in declaration.Groups["names"].Value.Split(',').Select(NameIn))
        {
            if (declaration.Groups["kind"].Success)
            {
                kinds[name] = declaration.Groups["kind"].Value;
            }
        }
    }

    private string NameIn(string text)
    {
        if (!Symbolic.TryParse(text, out var symbol) || symbol.Name is not { } name)
        {
            throw new MarkovException(
                $"{Wording.Quote(text.Trim())} is not one symbol. "
                    + "A condition is like \"n >= 1\", \"0 < p < 1\", \"q = 1 - p\", \"r whole\" or \"x real\"."
            );
        }

        Named.Add(name);
        return name;
    }

    private MathNode Read(string text)
    {
        var tree = MathParser.Parse(text.Trim(), dialect).Tree;
        Named.UnionWith(tree.SymbolNames());
        return tree;
    }

    // One definition may use another.
    private MathNode Resolved(string name, MathNode value)
    {
        for (var round = 0; value.SymbolNames().Any(definitions.ContainsKey); round++)
        {
            if (round == definitions.Count || value.Nodes().Count() > TypedFormula.MostCost)
            {
                throw new MarkovException($"The definition of {SymbolName.Typeset(name)} goes round in a circle.");
            }

            value = Substitute(value);
        }

        return value;
    }

    [GeneratedRegex(@"(<=|>=|!=|[<>=≤≥≠]|\\[lg]eq?(?![A-Za-z]))")]
    private static partial Regex RelationPattern();

    [GeneratedRegex(@"^(?<names>.*?)(?:\s+(?<kind>whole|integer|real))?$", RegexOptions.Singleline)]
    private static partial Regex DeclarationPattern();

    private sealed record Inequality(MathNode Less, MathNode More, bool IsStrict)
    {
        public IEnumerable<string> Symbols => Less.SymbolNames().Union(More.SymbolNames());

        /// <summary>The value of a side that has no symbols.</summary>
        public Fraction? Bound =>
            Array.Find([Less, More], side => !side.SymbolNames().Any()) is { } side
            && Evaluator.At(side, new Dictionary<string, Fraction>()) is { } value
                ? value.Exact ?? value.Ball.ToFraction()
                : null;

        public bool HoldsAt(Dictionary<string, Fraction> point) =>
            Evaluator.At(new MathNode.Sum([More, new MathNode.Negative(Less)]), point) is { IsReal: true } gap
            && gap.Sign >= (IsStrict ? 1 : 0);
    }
}
