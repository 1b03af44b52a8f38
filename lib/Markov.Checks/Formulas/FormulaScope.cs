namespace Markov.Checks;

/// <summary>What the symbols of a typed formula stand for. A handout carries it as JSON.</summary>
internal sealed record FormulaScope
{
    private static readonly string[] Constants = ["e", "i", "I", "π"];

    /// <summary>Those of the right answer, and those that the author names.</summary>
    public IReadOnlyList<string> Symbols { get; init; } = [];

    /// <summary>The conditions of the <see cref="Domain"/>, among them the parameters' values.</summary>
    public IReadOnlyList<string> Conditions { get; init; } = [];

    /// <summary>In a form check, the symbols that stand for numbers. Their values differ between students.</summary>
    public IReadOnlyList<string> Unvalued { get; init; } = [];

    /// <summary>
    /// The letters that the question shows, without subscripts. Null unless the answer's are all among them, since a
    /// list made from the answer would say what is in it.
    /// </summary>
    public IReadOnlyList<string>? Shown { get; init; }

    /// <inheritdoc cref="MathDialect.HasSymbolicPowers"/>
    public bool HasSymbolicPowers { get; init; }

    /// <summary>Null if the question says nothing about symbols.</summary>
    /// <param name="options">The question's options.</param>
    /// <param name="leaves">The numbers and formulas of the right answer.</param>
    /// <exception cref="MarkovException">A condition cannot be read, or the answer has no value in the domain.</exception>
    public static FormulaScope? Of(QuestionOptions options, IReadOnlyList<Response> leaves)
    {
        var stated = Stated(options);
        var formulas = leaves.OfType<Response.Expression>().ToList();
        if (formulas.Count == 0 && stated.Symbols.Count == 0)
        {
            return null;
        }

        var trees = formulas.ConvertAll(stated.TreeOf);
        var used = trees.SelectMany(tree => tree.SymbolNames()).Distinct().ToList();
        var counts = trees.SelectMany(Counts).Distinct().Select(name => $"{name} whole");
        var firstSteps = formulas
            .Select(formula => FormulaText.ConditionIn(formula.Source))
            .OfType<string>()
            .Distinct();
        var scope = new FormulaScope
        {
            Symbols = [.. stated.Symbols.Union(used).Order(SymbolName.Order)],
            Conditions = [.. counts, .. firstSteps, .. stated.Conditions],
            Shown = ShownSymbols.Covering(used, stated.Symbols, options.Statement),
            HasSymbolicPowers = trees.Exists(HasSymbolInExponent),
        };
        scope.RequireValues(trees);
        return scope;
    }

    /// <summary>What the author's options alone say.</summary>
    public static FormulaScope Stated(QuestionOptions options)
    {
        string[] conditions =
        [
            .. options.Parameters.Select(given => $"{given.Key} = {given.Value}"),
            .. options.Domain,
        ];
        var named = new Domain(conditions, options.Parameters.Keys).Named;
        return new() { Symbols = [.. named.Order(SymbolName.Order)], Conditions = conditions };
    }

    public Domain ToDomain() => new(Conditions, Symbols);

    public MathDialect ToDialect() => new(Symbols) { HasSymbolicPowers = HasSymbolicPowers };

    /// <summary>The part that a student may see.</summary>
    public FormulaScope Unrevealing()
    {
        var domain = ToDomain();
        string[] valued =
        [
            .. domain.Defined.Where(name => !domain.Substitute(new MathNode.Symbol(name)).SymbolNames().Any()),
        ];
        var letters = (Shown ?? []).Except(Constants).Concat(Symbols.Intersect(Constants));
        return this with
        {
            Symbols = [.. letters.Union(valued).Order(SymbolName.Order)],
            Conditions = [],
            HasSymbolicPowers = Shown is null || Shown.Contains("n") || Shown.Contains("k"),
            Unvalued = [.. Unvalued.Union(valued).Order(SymbolName.Order)],
        };
    }

    /// <summary>A sentence for the form check if a typed answer has a symbol that the question has not.</summary>
    public string? StrangerIn(Response standard)
    {
        var symbols = TypedFormula.AllIn(standard).SelectMany(formula => formula.Symbols).Distinct();
        var strangers = symbols.Where(name => Shown?.Contains(SymbolName.Stem(name)) == false).ToList();
        return strangers.Count == 0
            ? null
            : $"Your formula uses {SymbolName.List(strangers)}, which the question does not have. "
                + "Use the question's own symbols; a Greek letter may be spelled out.";
    }

    private static bool HasSymbolInExponent(MathNode tree) =>
        tree.Nodes().OfType<MathNode.Power>().Any(power => power.Exponent.SymbolNames().Any());

    // A symbol under a factorial, or at the foot of a binomial coefficient, is a whole number.
    private static IEnumerable<string> Counts(MathNode tree) =>
        tree.Nodes()
            .OfType<MathNode.Call>()
            .Where(call => call.Function is MathFunction.Factorial or MathFunction.Binom)
            .SelectMany(call => call.Arguments[^1].SymbolNames());

    // Whoever writes |τ| expects a negative τ too, and the usual range of τ has none.
    private static bool IsOneSided(MathNode node, Domain domain)
    {
        var gap = node switch
        {
            MathNode.Call(MathFunction.Abs, [var value]) => value,
            MathNode.Call(MathFunction.Min or MathFunction.Max, [var a, var b]) => new MathNode.Sum([
                a,
                new MathNode.Negative(b),
            ]),
            _ => null,
        };
        if (gap is null || !gap.SymbolNames().Any() || gap.SymbolNames().Any(domain.Restricts))
        {
            return false;
        }

        var values = domain
            .Points(gap.SymbolNames())
            .Select(point => Evaluator.At(gap, point))
            .OfType<MathValue>()
            .ToList();
        return values.TrueForAll(value => value.IsReal)
            && !(values.Exists(value => value.Sign < 0) && values.Exists(value => value.Sign > 0));
    }

    // In a Symbolic, e, i and π are symbols like any other.
    private MathNode TreeOf(Response.Expression formula)
    {
        if (formula.Meaning is TypedFormula known)
        {
            return known.Tree;
        }

        var text = FormulaText.Bare(formula.Source);
        var isSymbolic = Symbolic.TryParse(text, out _);
        return MathParser.Parse(text, new(isSymbolic ? [] : Symbols, isSymbolic)).Tree;
    }

    private void RequireValues(List<MathNode> trees)
    {
        var domain = ToDomain();
        foreach (var tree in trees.Select(domain.Substitute).Where(tree => !RationalForm.MayHold(tree)))
        {
            if (!Agreement.HasValues(tree, domain))
            {
                throw new MarkovException(
                    $"The formula {Wording.Quote(FormulaWriter.Write(tree, Symbols))} has a value at too few points "
                        + "of its domain. Say with Domain(…) which values its symbols take."
                );
            }

            if (tree.Nodes().FirstOrDefault(node => IsOneSided(node, domain)) is { } corner)
            {
                throw new MarkovException(
                    $"{Wording.Quote(FormulaWriter.Write(corner, Symbols))} takes only one of its two forms on the "
                        + "usual range of its symbols, so an answer without the other would pass. Say with Domain(…) "
                        + "which values they take, as in \"τ real\", \"k integer\" or \"0 <= n <= 200\"."
                );
            }
        }
    }
}
