namespace Markov;

/// <summary>
/// The rates, or probabilities, of moving up and down on the states 0, 1, 2, …: some listed, and the rest by a formula.
/// </summary>
internal sealed class LadderRates
{
    public const int MostStates = 1_000_000;
    private const int Probed = 64;
    private readonly Symbolic[] firstUps;
    private readonly Symbolic[] firstDowns;

    private LadderRates(StateFormula up, StateFormula down, Symbolic[] firstUps, Symbolic[] firstDowns, bool isDiscrete)
    {
        (UpFormula, DownFormula, this.firstUps, this.firstDowns, IsDiscrete) = (
            up,
            down,
            firstUps,
            firstDowns,
            isDiscrete
        );
        RequireSign(up, Up, 0, "up from", mayBeZero: false);
        RequireSign(down, Down, 1, "down from", mayBeZero: false);
        if (isDiscrete)
        {
            RequireSign(
                new(1 - up.Value - down.Value),
                state => 1 - Up(state) - Down(state),
                0,
                "left over for staying in",
                mayBeZero: true
            );
        }
    }

    public StateFormula UpFormula { get; }

    public StateFormula DownFormula { get; }

    public bool IsDiscrete { get; }

    /// <summary>The first state from which both formulas hold.</summary>
    public int RegularFrom => Math.Max(firstUps.Length, firstDowns.Length + 1);

    public static LadderRates Of(
        Func<Symbolic, Symbolic> up,
        Func<Symbolic, Symbolic> down,
        IEnumerable<Symbolic>? firstUps,
        IEnumerable<Symbolic>? firstDowns,
        bool isDiscrete
    )
    {
        Symbolic[] ups = [.. firstUps ?? []],
            downs = [.. firstDowns ?? []];
        return new(
            FormulaOf(up, ups.Length, isDiscrete),
            FormulaOf(down, downs.Length + 1, isDiscrete),
            ups,
            downs,
            isDiscrete
        );
    }

    public Symbolic Up(int state) => state < firstUps.Length ? firstUps[state] : UpFormula.At(state);

    public Symbolic Down(int state)
    {
        if (state == 0)
        {
            return 0;
        }

        return state <= firstDowns.Length ? firstDowns[state - 1] : DownFormula.At(state);
    }

    public LadderRates With(IEnumerable<(Symbolic Symbol, Symbolic Value)> values)
    {
        var substitution = new Substitution<Symbolic>(values);
        Symbolic Put(Symbolic value) => substitution.Apply(value);
        return new(
            new(Put(UpFormula.Value)),
            new(Put(DownFormula.Value)),
            [.. firstUps.Select(Put)],
            [.. firstDowns.Select(Put)],
            IsDiscrete
        );
    }

    /// <summary>Refuses to stand for a chain of plain numbers while a parameter has no value.</summary>
    public LadderRates Numeric()
    {
        var missing = firstUps
            .Concat(firstDowns)
            .Append(UpFormula.Value)
            .Append(DownFormula.Value)
            .SelectMany(rate => rate.Symbols)
            .Where(symbol => symbol != StateFormula.N)
            .Distinct()
            .ToList();
        return missing.Count == 0
            ? this
            : throw new MarkovException(
                $"Give a value for {Wording.List(missing.Select(symbol => symbol.ToString()))}, with With(...)."
            );
    }

    // The function is called once with the symbol n. One that treats some states specially would go unnoticed, so try
    // some.
    private static StateFormula FormulaOf(Func<Symbolic, Symbolic> function, int first, bool isDiscrete)
    {
        var formula = new StateFormula(function(StateFormula.N));
        foreach (var state in Enumerable.Range(first, Probed).Where(state => formula.At(state) != function(state)))
        {
            throw new MarkovException(
                $"At state {state} the function gives {Decimals.InMessage(function(state))}, "
                    + $"which does not follow its general formula {Decimals.InMessage(formula.Value)}. "
                    + $"List the exceptions in "
                    + $"{(isDiscrete ? "firstUps or firstDowns" : "firstBirths or firstDeaths")}, "
                    + $"and call no parameter n."
            );
        }

        return formula;
    }

    private void RequireSign(StateFormula formula, Func<int, Symbolic> value, int first, string move, bool mayBeZero)
    {
        var last = formula.HasParameters ? RegularFrom + Probed : formula.SettledFrom(RegularFrom) + 1;
        for (var state = first; state <= last; state++)
        {
            if (value(state).KnownSign is { } sign && (sign < 0 || (sign == 0 && !mayBeZero)))
            {
                throw new MarkovException(
                    $"The {(IsDiscrete ? "probability" : "rate")} {move} state {state} is "
                        + $"{Decimals.InMessage(value(state))}, "
                        + $"but it must be {(mayBeZero ? "0 or more" : "above 0")}."
                        + (
                            sign < 0
                                ? ""
                                : " Where a move is impossible the states do not all communicate: "
                                    + "use a finite chain, or LinearPopulation for a line that can die out."
                        )
                );
            }
        }
    }
}
