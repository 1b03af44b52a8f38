using System.Numerics;

namespace Markov;

/// <summary>
/// The standard queues. Arrivals are Poisson and service times are exponential; the state is the number of customers
/// present.
/// </summary>
public static class Queues
{
    /// <summary>M/M/1: one server and unlimited room. It is stable if λ &lt; μ.</summary>
    /// <param name="arrivalRate">λ, above 0.</param>
    /// <param name="serviceRate">μ, above 0.</param>
    public static QueueModel<T> MM1<T>(T arrivalRate, T serviceRate)
        where T : INumberBase<T> => MMc(arrivalRate, serviceRate, 1);

    /// <inheritdoc cref="MM1{T}"/>
    public static QueueModel<Fraction> MM1(int arrivalRate, int serviceRate) => MM1<Fraction>(arrivalRate, serviceRate);

    /// <summary>M/M/c: several servers share one line with unlimited room. It is stable if λ &lt; cμ.</summary>
    /// <param name="arrivalRate">λ, above 0.</param>
    /// <param name="serviceRate">μ for one server, above 0.</param>
    /// <param name="servers">c, at least 1.</param>
    public static QueueModel<T> MMc<T>(T arrivalRate, T serviceRate, int servers)
        where T : INumberBase<T> => Open(arrivalRate, serviceRate, servers, null);

    /// <inheritdoc cref="MMc{T}"/>
    public static QueueModel<Fraction> MMc(int arrivalRate, int serviceRate, int servers) =>
        MMc<Fraction>(arrivalRate, serviceRate, servers);

    /// <summary>M/M/c/K: a customer who finds the system full is turned away.</summary>
    /// <param name="arrivalRate">λ, above 0.</param>
    /// <param name="serviceRate">μ for one server, above 0.</param>
    /// <param name="servers">c, at least 1.</param>
    /// <param name="capacity">K, which counts those in service too, so it is at least c.</param>
    public static QueueModel<T> MMcK<T>(T arrivalRate, T serviceRate, int servers, int capacity)
        where T : INumberBase<T> =>
        Open(
            arrivalRate,
            serviceRate,
            servers,
            Require.Count(capacity, "places, in service or waiting,", servers, LadderRates.MostStates)
        );

    /// <inheritdoc cref="MMcK{T}"/>
    public static QueueModel<Fraction> MMcK(int arrivalRate, int serviceRate, int servers, int capacity) =>
        MMcK<Fraction>(arrivalRate, serviceRate, servers, capacity);

    /// <summary>
    /// Machine repair: the customers are the machines that are down, so they arrive more slowly as fewer are left.
    /// </summary>
    /// <param name="machines">N, at least 1.</param>
    /// <param name="repairers">r, at least 1.</param>
    /// <param name="failureRate">λ for one working machine, above 0.</param>
    /// <param name="repairRate">μ for one repairer, above 0.</param>
    public static QueueModel<T> MachineRepair<T>(int machines, int repairers, T failureRate, T repairRate)
        where T : INumberBase<T>
    {
        Rate.Positive(failureRate, "failure rate");
        return new(
            $"Machine repair with {Wording.Count(machines, "machine")} and {Wording.Count(repairers, "repairer")}",
            down => T.CreateChecked(machines - down) * failureRate,
            Rate.Positive(repairRate, "repair rate"),
            Require.Count(repairers, "repairers", 1, LadderRates.MostStates),
            Require.Count(machines, "machines", 1, LadderRates.MostStates)
        );
    }

    /// <inheritdoc cref="MachineRepair{T}"/>
    public static QueueModel<Fraction> MachineRepair(int machines, int repairers, int failureRate, int repairRate) =>
        MachineRepair<Fraction>(machines, repairers, failureRate, repairRate);

    private static QueueModel<T> Open<T>(T arrivalRate, T serviceRate, int servers, int? capacity)
        where T : INumberBase<T>
    {
        Rate.Positive(arrivalRate, "arrival rate");
        Require.Count(servers, "servers", 1, LadderRates.MostStates);
        return new(
            $"M/M/{servers}{(capacity is null ? "" : $"/{capacity}")} queue",
            _ => arrivalRate,
            Rate.Positive(serviceRate, "service rate"),
            servers,
            capacity
        );
    }
}
