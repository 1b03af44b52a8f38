namespace Markov.Checks;

/// <summary>Collects the arrows and statements of a typed chain, in whatever order they come.</summary>
internal sealed class ModelDraft(ModelTerms terms)
{
    private readonly List<string> sources = [];
    private readonly List<(string From, string To, Weight Weight)> arrows = [];
    private readonly List<(string State, string Observation)> shows = [];
    private string? start;
    private bool isConverted;

    public bool IsEmpty => sources.Count == 0;

    /// <summary>The states that have a row, and then those that are only arrived at.</summary>
    public string[] States => [.. sources.Union(arrows.Select(arrow => arrow.To))];

    /// <summary>What the rows of a matrix without names are called.</summary>
    public static string[] RowNames(int count) =>
        [.. Enumerable.Range(1, count).Select(row => $"row {Wording.Whole(row)}")];

    public static void RequireSize(int states)
    {
        if (states > Model.MostStates)
        {
            throw new ShapeException(
                $"Your chain has more than {Model.MostStates} states, which is more than the check can compare. "
                    + "Keep in a state only what matters for the future."
            );
        }
    }

    public void AddTable(Response.Labelled table)
    {
        foreach (var (from, row) in table.Labels.Zip(table.Values.Cast<Response.Labelled>()))
        {
            AddRow(from, row.Labels, row.Values);
        }
    }

    public void AddRow(string from, IReadOnlyList<string> columns, IReadOnlyList<Response> values)
    {
        RequireSize(columns.Count);
        AddState(from);
        foreach (var (to, value) in columns.Zip(values))
        {
            AddArrow(from, to, value);
        }
    }

    public void AddState(string name)
    {
        if (!sources.Contains(Clean(name)))
        {
            sources.Add(Clean(name));
        }

        RequireSize(sources.Count);
    }

    public void AddArrow(string from, string to, Response value)
    {
        var place = $"The arrow from {Wording.Quote(from)} to {Wording.Quote(to)}";
        var (amount, factor) = WithoutUnit(value, place);
        var weight = Weight.Read(amount, terms.Symbols)
            ?? throw new ShapeException(
                $"{place} has {Wording.Quote(value.ToString())}, which is not a number or a formula."
            );
        if (terms.Symbols.StrangerIn(weight.Value) is { } stranger)
        {
            var advice = terms.Symbols.Names() is [_, ..] names
                ? $"Use {SymbolName.List(names)}."
                : "Give a number alone.";
            throw new ShapeException($"{place} has {stranger} in it, which does not belong in this answer. {advice}");
        }

        AddState(from);
        arrows.Add((Clean(from), Clean(to), weight with { Value = weight.Value * factor }));
        isConverted |= factor != 1;
    }

    public void AddShows(string state, string observation) => shows.Add((Clean(state), Clean(observation)));

    public void AddStart(string state) =>
        start = start is null
            ? Clean(state)
            : throw new ShapeException("Your answer says twice where the chain starts.");

    public Model ToModel()
    {
        RequireSize(arrows.Select(arrow => arrow.To).Distinct().Count());
        string[] states = [.. sources.Union(arrows.Select(arrow => Spelling(arrow.To, sources) ?? arrow.To))];
        RequireSize(states.Length);
        int? first = start is null ? null : IndexIn(states, start);
        return new(states, Table(states), Said(states), first)
        {
            IsContinuous = terms.IsContinuous,
            IsConverted = isConverted,
        };
    }

    // The standard form puts names between straight quotation marks, so they hold none.
    private static string Clean(string name) => name.Trim().Trim('"').Replace('"', '”');

    // Capitals and spaces do not matter unless they tell two names apart.
    private static string? Spelling(string name, IReadOnlyList<string> known)
    {
        if (known.Contains(name))
        {
            return name;
        }

        string[] alike = [.. known.Where(other => StateNames.Loose(other) == StateNames.Loose(name))];
        return alike is [var only] ? only : null;
    }

    private static int IndexIn(string[] states, string name) =>
        Spelling(name, states) is { } known
            ? Array.IndexOf(states, known)
            : throw new ShapeException(
                $"Your chain has no state {Wording.Quote(name)}.{Wording.DidYouMean(name, states)} "
                    + $"Its states are {Wording.List(states.Select(Wording.Quote))}."
            );

    // The factor brings the amount to the question's unit. If the question states none, a unit is left to be refused.
    private (Response Amount, Fraction Factor) WithoutUnit(Response value, string place)
    {
        if (terms.Unit is null || value is not Response.Text text)
        {
            return (value, 1);
        }

        var stated = AnswerUnit.Stated(terms.Unit);
        if (TypedQuantity.Of(TypedMarkup.Tidy(text.Value), stated) is not var (amount, unit) || MayBeSymbol(unit))
        {
            return (value, 1);
        }

        return unit.To(stated) is { IsCertain: true } change
            ? (new Response.Text(amount), change.Factor)
            : throw new ShapeException(
                $"{place} has the unit {Wording.Quote(unit.Name)}, but this question asks for {Wording.Quote(stated.Name)}."
            );
    }

    // The d of "1/d" may be a symbol. In the right answer, from which the symbols are learnt, any single letter is one.
    private bool MayBeSymbol(AnswerUnit unit)
    {
        var word = unit.Name.TrimStart('/', ' ');
        return terms.Symbols.Names().Contains(word) || (word.Length == 1 && terms.Symbols.Free is null);
    }

    private Weight[][] Table(string[] states)
    {
        Weight[][] table = [.. states.Select(_ => new Weight[states.Length])];
        var seen = new HashSet<(int, int)>();
        foreach (var (from, to, weight) in arrows)
        {
            var (i, j) = (IndexIn(states, from), IndexIn(states, to));
            table[i][j] = seen.Add((i, j))
                ? weight
                : throw new ShapeException(
                    $"There are two arrows from {Wording.Quote(from)} to {Wording.Quote(to)}. If both are meant, add them into one."
                );
        }

        return table;
    }

    private string?[] Said(string[] states)
    {
        var said = new string?[states.Length];
        foreach (var (state, typed) in terms.Observations is null ? [] : shows)
        {
            var (i, observation) = (IndexIn(states, state), Observation(typed));
            said[i] =
                (said[i] ?? observation) == observation
                    ? observation
                    : throw new ShapeException(
                        $"{Wording.Quote(state)} is said to show two things. A state shows one."
                    );
        }

        return said;
    }

    private string Observation(string typed) =>
        Spelling(typed, terms.Observations!)
        ?? throw new ShapeException(
            $"A state cannot show {Wording.Quote(typed)}. "
                + $"What is observed is one of {Wording.List(terms.Observations!.Select(Wording.Quote))}."
        );
}
