using System.Numerics;

namespace Markov;

/// <summary>Builds systems of identical repairable units.</summary>
public static class RepairableSystem
{
    /// <summary>A system that is up while at least <paramref name="needed"/> of its units work.</summary>
    /// <param name="needed">k, from 1 to the number of units.</param>
    /// <param name="units">n, at least 1.</param>
    /// <param name="failureRate">λ, for one working unit.</param>
    /// <param name="repairRate">μ, for one repairer.</param>
    /// <param name="repairers">r. By default each unit has its own.</param>
    public static RepairableSystem<T> KOutOfN<T>(
        int needed,
        int units,
        T failureRate,
        T repairRate,
        int? repairers = null
    )
        where T : INumberBase<T> =>
        new(
            Queues.MachineRepair(
                Require.Count(units, "units", 1, LadderRates.MostStates),
                repairers ?? units,
                failureRate,
                repairRate
            ),
            Require.Count(needed, "units needed", 1, units)
        );

    /// <inheritdoc cref="KOutOfN{T}"/>
    public static RepairableSystem<Fraction> KOutOfN(
        int needed,
        int units,
        int failureRate,
        int repairRate,
        int? repairers = null
    ) => KOutOfN<Fraction>(needed, units, failureRate, repairRate, repairers);

    /// <summary>A system that needs all its units. The arguments are those of <see cref="KOutOfN{T}"/>.</summary>
    public static RepairableSystem<T> Series<T>(int units, T failureRate, T repairRate, int? repairers = null)
        where T : INumberBase<T> => KOutOfN(units, units, failureRate, repairRate, repairers);

    /// <inheritdoc cref="Series{T}"/>
    public static RepairableSystem<Fraction> Series(
        int units,
        int failureRate,
        int repairRate,
        int? repairers = null
    ) => Series<Fraction>(units, failureRate, repairRate, repairers);

    /// <summary>
    /// A system for which any one unit is enough. The arguments are those of <see cref="KOutOfN{T}"/>.
    /// </summary>
    public static RepairableSystem<T> Parallel<T>(int units, T failureRate, T repairRate, int? repairers = null)
        where T : INumberBase<T> => KOutOfN(1, units, failureRate, repairRate, repairers);

    /// <inheritdoc cref="Parallel{T}"/>
    public static RepairableSystem<Fraction> Parallel(
        int units,
        int failureRate,
        int repairRate,
        int? repairers = null
    ) => Parallel<Fraction>(units, failureRate, repairRate, repairers);
}
