namespace Markov;

/// <summary>Roughly how many multiplications each way to P(t) takes, and how many are too many.</summary>
internal sealed class TransitionCosts
{
    /// <summary>Multiplications in one call: some minutes of work.</summary>
    private const double MostOperations = 2e11;

    /// <summary>
    /// Multiplications spent on a time that is past that limit, in case the steady state comes first: some seconds.
    /// </summary>
    private const double SettlingOperations = 5e9;

    private const double TypicalTerms = 40;
    private const double TypicalProducts = 10;

    private readonly Uniformization method;

    // A rate that underflows beside Λ moves a probability by up to 1e-305 per tick.
    private readonly bool losesARate;

    public TransitionCosts(Uniformization method)
    {
        this.method = method;
        var (_, _, rates) = method.Generator;
        losesARate = Spans.SmallestPositive(rates) / method.Rate < 1e-305;
    }

    private int Size => method.Generator.Size;

    private double OfTick => method.Generator.NonzeroCount + (2.0 * Size);

    private double OfProduct => Math.Pow(Size, 3) / (method is LargeUniformization ? Tuning.ProductSpeedUp : 1);

    /// <summary>For one vector: the ticks expected, ten standard deviations more, and the series' tail.</summary>
    public double OfVector(double time) =>
        (MeanTicks(time) + (10 * Math.Sqrt(MeanTicks(time))) + TypicalTerms) * OfTick;

    /// <summary>The matrix for a short time, and then its squares.</summary>
    public double OfSquaring(double time) =>
        method is LargeUniformization { IsFull: true }
            ? (TypicalProducts + method.Squarings(time)) * OfProduct
            : (Size * OfVector(0)) + (method.Squarings(time) * OfProduct);

    /// <summary>Whether there are too many states for a matrix and too many ticks for a vector.</summary>
    public bool OnlySettlingCanHelp(double time, int uses) =>
        Size > Limits.DenseStates && !losesARate && uses * OfVector(time) > MostOperations && MeanTicks(time) > 1e4;

    /// <summary>How long to wait for the steady state. Half of the ticks expected are all but sure to happen.</summary>
    public long TicksForSettling(double time) => (long)Math.Min(SettlingOperations / OfTick, MeanTicks(time) / 2);

    public void RequireFeasible(double operations, double time)
    {
        if (losesARate && MeanTicks(time) > 1e5)
        {
            throw new MarkovException(
                $"The rates of this chain differ by a factor of more than 1e305, "
                    + $"which doubles cannot follow until time {Decimals.Text(time)}. "
                    + $"Merge the states that are left almost at once with those they lead to."
            );
        }

        if (operations > MostOperations)
        {
            throw TooLong(operations, time);
        }
    }

    public MarkovException TooLong(double operations, double time) =>
        new(
            $"Following {Wording.Count(Size, "state")} with rates up to {Decimals.Text(method.Rate)} until time "
                + $"{Decimals.Text(time)} takes about {Decimals.Text(operations)} operations, past the limit of "
                + $"{Decimals.Text(MostOperations)}. Ask about an earlier time, or use Stationary() for the long run."
        );

    private double MeanTicks(double time) => method.Rate * time;
}
