using System.Numerics;

namespace Markov;

/// <summary>
/// Identical units that fail independently, even during an outage, and share some repairers. The state is the number of
/// failed units.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class RepairableSystem<T> : Reliability<T>
    where T : INumberBase<T>
{
    internal RepairableSystem(QueueModel<T> workshop, int needed)
        : base(workshop.ToChain(), [.. Enumerable.Range(0, workshop.Capacity!.Value - needed + 1)]) =>
        (Units, Needed, Repairers) = (workshop.Capacity.Value, needed, workshop.Servers);

    /// <summary>The number of units, n.</summary>
    public int Units { get; }

    /// <summary>How many must work for the system to be up, k.</summary>
    public int Needed { get; }

    /// <summary>How many units can be under repair at once, r.</summary>
    public int Repairers { get; }

    internal override IEnumerable<Block> Describe() =>
        base.Describe()
            .Prepend(
                new Block.Heading(
                    $"{Wording.Whole(Needed)} of {Wording.Count(Units, "unit")} needed, "
                        + $"{Wording.Count(Repairers, "repairer")}; states count failed units"
                )
            );
}
