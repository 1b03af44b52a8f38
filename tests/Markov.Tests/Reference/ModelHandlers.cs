using System.Numerics;

namespace Markov.Tests;

/// <summary>The sheet's results on reliability, queues, populations and the infinite walk.</summary>
internal static class ModelHandlers
{
    [Reproduces("availability")]
    public static object Availability<T>(ReferenceCase c)
        where T : INumberBase<T> => System<T>(c).Availability;

    [Reproduces("unavailability")]
    public static object Unavailability<T>(ReferenceCase c)
        where T : INumberBase<T> => System<T>(c).Unavailability;

    [Reproduces("mttf")]
    public static object TimeToFailure<T>(ReferenceCase c)
        where T : INumberBase<T> => System<T>(c).MeanTimeToFailure(c.Text("from"));

    [Reproduces("mttr")]
    public static object TimeToRepair<T>(ReferenceCase c)
        where T : INumberBase<T> => System<T>(c).MeanTimeToRepair;

    [Reproduces("availability_at")]
    public static object AvailabilityAt(ReferenceCase c) =>
        System<Fraction>(c).AvailabilityAt(c.Double("t"), c.Text("from"));

    [Reproduces("reliability_at")]
    public static object ReliabilityAt(ReferenceCase c) =>
        System<Fraction>(c).ReliabilityAt(c.Double("t"), c.Text("from"));

    [Reproduces("stationary", Ids = ["ex-mm1"])]
    public static object QueueLength<T>(ReferenceCase c)
        where T : INumberBase<T> => Queue<T>(c).Stationary(c.Int("first"));

    [Reproduces("stationary", Ids = ["repair-shop"])]
    public static object MachinesDown<T>(ReferenceCase c)
        where T : INumberBase<T> =>
        Queues
            .MachineRepair(
                (int)c.Entry["data"]["N"],
                (int)c.Entry["data"]["r"],
                c.Parameter<T>("lambda"),
                c.Parameter<T>("mu")
            )
            .Stationary();

    [Reproduces("utilisation")]
    public static object Utilization<T>(ReferenceCase c)
        where T : INumberBase<T> => Queue<T>(c).Utilization;

    [Reproduces("mean_in_system")]
    public static object InSystem<T>(ReferenceCase c)
        where T : INumberBase<T> => Queue<T>(c).MeanInSystem;

    [Reproduces("mean_in_queue")]
    public static object InQueue<T>(ReferenceCase c)
        where T : INumberBase<T> => Queue<T>(c).MeanInQueue;

    [Reproduces("mean_time_in_system")]
    public static object TimeInSystem<T>(ReferenceCase c)
        where T : INumberBase<T> => Queue<T>(c).MeanTimeInSystem;

    [Reproduces("mean_time_in_queue")]
    public static object TimeInQueue<T>(ReferenceCase c)
        where T : INumberBase<T> => Queue<T>(c).MeanTimeInQueue;

    [Reproduces("mean_at")]
    public static object MeanSize(ReferenceCase c) => Population(c).Mean(c.Double("t"));

    [Reproduces("extinction_at")]
    public static object ExtinctionAt(ReferenceCase c) => Population(c).ExtinctionAt(c.Double("t"));

    [Reproduces("hitting_probability", Ids = ["population"])]
    public static object Extinction(ReferenceCase c) => Population(c).ExtinctionProbability;

    // In n steps the walk cannot get past state n, so cutting it off there changes nothing.
    [Reproduces("first_passage_series", Ids = ["reflecting-walk"])]
    public static object Returns(ReferenceCase c) =>
        Walk(c).Truncate(c.Int("n")).FirstPassage(c.Text("from"), c.Text("to")).Series(c.Int("n"));

    [Reproduces("hitting_probability", Ids = ["reflecting-walk"])]
    public static object ReturnProbability(ReferenceCase c) => Walk(c).ReturnProbability;

    [Reproduces("mean_first_passage", Ids = ["reflecting-walk"])]
    public static object MeanReturnTime(ReferenceCase c) => Walk(c).MeanReturnTime;

    private static Reliability<T> System<T>(ReferenceCase c)
        where T : INumberBase<T> => c.Continuous<T>().Reliability(up: c.Texts("up"));

    private static QueueModel<T> Queue<T>(ReferenceCase c)
        where T : INumberBase<T> => Queues.MM1(c.Parameter<T>("lambda"), c.Parameter<T>("mu"));

    private static LinearPopulation<Fraction> Population(ReferenceCase c) =>
        LinearPopulation.Of((int)c.Double("from"), c.Parameter<Fraction>("lambda"), c.Parameter<Fraction>("mu"));

    private static InfiniteWalk<Fraction> Walk(ReferenceCase c)
    {
        var p = Shorthand.Symbol("p");
        return Chain
            .InfiniteWalk(up: _ => p, down: _ => 1 - p, firstUps: [1])
            .With((p, c.Number<Fraction>(c.Args["p"])));
    }
}
