using System.Numerics;

namespace Markov;

/// <summary>
/// A queue and its long-run measures. An unstable queue has infinite means. Where stability depends on symbols,
/// the measures are those that hold when it is stable.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class QueueModel<T> : Result
    where T : INumberBase<T>
{
    private readonly string name;
    private readonly T serviceRate;
    private readonly Lazy<T[]> head;

    internal QueueModel(string name, Func<int, T> arrivalRate, T serviceRate, int servers, int? capacity)
    {
        (this.name, ArrivalRate, this.serviceRate, Servers, Capacity) = (
            name,
            arrivalRate,
            serviceRate,
            servers,
            capacity
        );
        head = new(SolveHead);
    }

    /// <summary>c, the number of servers.</summary>
    public int Servers { get; }

    /// <summary>The most customers there can be, or null if there is no limit.</summary>
    public int? Capacity { get; }

    /// <summary>Whether the queue has a stationary distribution; null when that depends on symbols.</summary>
    public bool? IsStable => Capacity is null ? Rate.IsBelow(ArrivalRate(0), FullService) : true;

    /// <summary>The rate at which customers join, which leaves out those turned away.</summary>
    public T EffectiveArrivalRate =>
        Capacity is { } full ? Expected(n => n < full ? ArrivalRate(n) : T.Zero) : ArrivalRate(0);

    /// <summary>
    /// ρ, the work that arrives per server. In a stable queue it is the share of time that a server is busy.
    /// </summary>
    public T Utilization => EffectiveArrivalRate / FullService;

    /// <summary>L, the mean number of customers present.</summary>
    public Extended<T> MeanInSystem => IfStable(() => Waiting + (EffectiveArrivalRate / serviceRate));

    /// <summary>Lq, the mean number waiting for a server.</summary>
    public Extended<T> MeanInQueue => IfStable(() => Waiting);

    /// <summary>
    /// W, the mean time from joining to leaving. By Little's law it is L over the effective arrival rate.
    /// </summary>
    public Extended<T> MeanTimeInSystem => IfStable(() => MeanInSystem.Value / EffectiveArrivalRate);

    /// <summary>Wq, the mean wait for a server, counting those who do not wait.</summary>
    public Extended<T> MeanTimeInQueue => IfStable(() => Waiting / EffectiveArrivalRate);

    /// <summary>
    /// The share of those who join that find every server busy. For M/M/c this is Erlang's C formula.
    /// </summary>
    public T WaitingProbability
    {
        get
        {
            if (IsStable == false)
            {
                return T.One;
            }

            if (Capacity is not { } full)
            {
                return head.Value[Servers] / Slack;
            }

            var joiningToWait = Expected(n => n >= Servers && n < full ? ArrivalRate(n) : T.Zero);
            return joiningToWait / EffectiveArrivalRate;
        }
    }

    /// <summary>The share of arrivals that are turned away. For M/M/c/c this is Erlang's B formula.</summary>
    public T BlockingProbability =>
        Capacity is { } full ? head.Value[full] * ArrivalRate(full) / Expected(ArrivalRate) : T.Zero;

    internal Func<int, T> ArrivalRate { get; }

    private T FullService => ServiceRate(Servers);

    // 1 − ρ for a queue without a limit.
    private T Slack => (FullService - ArrivalRate(0)) / FullService;

    private T Waiting =>
        Capacity is null
            ? head.Value[Servers] * Utilization / (Slack * Slack)
            : Expected(n => T.CreateChecked(Math.Max(0, n - Servers)));

    /// <summary>The long-run probabilities of 0, 1, 2, … customers.</summary>
    /// <param name="first">How many states to give. A queue with a limit gives all of them by default.</param>
    /// <exception cref="MarkovException">
    /// The queue is unstable, or it has no limit and <paramref name="first"/> is missing.
    /// </exception>
    public StateVector<T> Stationary(int? first = null)
    {
        var count = first
            ?? Capacity + 1
            ?? throw new MarkovException(
                "This queue has infinitely many states. Say how many to give: Stationary(first: 10)."
            );
        Require.Count(count, "states", 1, (Capacity ?? LadderRates.MostStates) + 1);
        List<T> shares = [.. head.Value.Take(count)];
        while (shares.Count < count)
        {
            shares.Add(Limits.Bounded(shares[^1] * Utilization));
        }

        return new(
            StateSet.Numbered(count),
            [.. shares],
            IsStable is null ? (Prose)$"probability, if {Stability}" : "probability"
        );
    }

    /// <summary>The queue as a birth-death chain.</summary>
    /// <param name="last">The state at which to cut it off. A queue with a limit ends there by default.</param>
    /// <exception cref="MarkovException">The queue has no limit and <paramref name="last"/> is missing.</exception>
    public ContinuousChain<T> ToChain(int? last = null) =>
        Chain.BirthDeath(
            Math.Min(
                last
                    ?? Capacity
                    ?? throw new MarkovException(
                        "This queue has infinitely many states. Say where to cut it off: ToChain(last: 50)."
                    ),
                Capacity ?? int.MaxValue
            ),
            ArrivalRate,
            ServiceRate
        );

    /// <summary>One history of the number of customers present, from time 0 to <paramref name="until"/>.</summary>
    public SamplePath Simulate(int from, double until, long seed) =>
        new LadderSimulator(
            n => (n == Capacity ? 0 : Arithmetic<T>.ToDouble(ArrivalRate(n)), Arithmetic<T>.ToDouble(ServiceRate(n))),
            seed
        ).Path(Require.Count(from, "customers at the start", 0, Capacity ?? LadderRates.MostStates), until);

    internal T ServiceRate(int customers) => T.CreateChecked(Math.Min(customers, Servers)) * serviceRate;

    internal override IEnumerable<Block> Describe()
    {
        yield return new Block.Heading(name);
        yield return Table.Facts(
            ("utilisation ρ", Utilization),
            ("mean number present L", MeanInSystem),
            ("mean number waiting Lq", MeanInQueue),
            ("mean time in the system W", MeanTimeInSystem),
            ("mean wait Wq", MeanTimeInQueue)
        );
        if (IsStable != true)
        {
            yield return IsStable is null
                ? new Block.Note($"These hold if {Stability}. Otherwise the means are infinite.")
                : new Block.Note(
                    "Customers arrive at least as fast as they can be served, so the queue has no steady state.",
                    IsWarning: true
                );
        }
    }

    private Formula Stability => Formula.Of(ArrivalRate(0), "<", FullService);

    private Extended<T> IfStable(Func<T> measure) => IsStable == false ? Extended<T>.Infinity : measure();

    private T Expected(Func<int, T> value) => Arithmetic<T>.Sum(head.Value.Select((share, n) => share * value(n)));

    /// <summary>
    /// The stationary probabilities up to the capacity or, without one, up to c. Past c they fall geometrically.
    /// </summary>
    private T[] SolveHead()
    {
        if (IsStable == false)
        {
            throw new MarkovException(
                $"This queue has no stationary distribution: "
                    + $"customers arrive at rate {Decimals.InMessage(ArrivalRate(0))} and can be served at only "
                    + $"{Decimals.InMessage(FullService)}. Add servers or speed them up."
            );
        }

        var weights = ToChain(Capacity ?? Servers).Stationary().Vector.Values;
        var total = Capacity is null ? T.One + (weights[Servers] * Utilization / Slack) : T.One;
        return Array.ConvertAll(weights, weight => weight / total);
    }
}
