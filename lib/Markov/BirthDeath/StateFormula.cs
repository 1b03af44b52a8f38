namespace Markov;

/// <summary>A rational function of the state n, and perhaps of parameters.</summary>
internal sealed record StateFormula(Symbolic Value)
{
    private const string StateName = "n";
    private const int LatestSettling = 1 << 16;

    public static Symbolic N { get; } = Symbolic.Named(StateName);

    public bool DependsOnState => Value.SymbolNames.Contains(StateName);

    public bool HasParameters => Value.SymbolNames.Any(name => name != StateName);

    /// <summary>For large n the formula is Leading · n^Degree · (1 + Correction/n + …).</summary>
    public (int Degree, Symbolic Leading, Symbolic Correction) Growth
    {
        get
        {
            var (top, bottom) = (Of(Value.Numerator), Of(Value.Denominator));
            return (top.Degree - bottom.Degree, top.Leading / bottom.Leading, top.Correction - bottom.Correction);

            static (int Degree, Symbolic Leading, Symbolic Correction) Of(Polynomial polynomial)
            {
                var terms = Array.ConvertAll(polynomial.CoefficientsIn(StateName), Symbolic.Of);
                return (terms.Length - 1, terms[^1], terms.Length > 1 ? terms[^2] / terms[^1] : 0);
            }
        }
    }

    public Symbolic At(Symbolic state) => DependsOnState ? Value.With((N, state)) : Value;

    public StateFormula Shifted(int by) => new(At(N + by));

    /// <summary>A quick value of a formula without parameters.</summary>
    public double Approximate(int state) =>
        Value.Numerator.Evaluate(_ => (double)state) / Value.Denominator.Evaluate(_ => (double)state);

    /// <summary>
    /// A state past which a formula without parameters keeps one sign, as the signs of its coefficients then show.
    /// </summary>
    public int SettledFrom(int first)
    {
        for (var state = Math.Max(first, 1); state <= Math.Max(first, LatestSettling); state *= 2)
        {
            if (Shifted(state).Value.KnownSign is not null)
            {
                return state;
            }
        }

        throw new MarkovException(
            $"The sign of {Decimals.InMessage(Value)} is still unsettled past the limit of state "
                + $"{Wording.Whole(LatestSettling)}. Model this with a finite chain."
        );
    }
}
