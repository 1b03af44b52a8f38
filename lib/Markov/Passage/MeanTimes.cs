using System.Numerics;

namespace Markov;

/// <summary>A mean time per state, which says so when a finite mean is too large for a double.</summary>
internal sealed class MeanTimes<T>(StateSet states, IEnumerable<Scaled<T>?> means, Prose label)
    : StateMap<Extended<T>>(states, [.. means.Select(OrInfinity)], label)
    where T : INumberBase<T>
{
    /// <summary>Null stands for an infinite mean.</summary>
    public static Extended<T> OrInfinity(Scaled<T>? mean) => mean is { } finite ? finite.Value : Extended<T>.Infinity;

    public static IEnumerable<Block> OverflowNote(IEnumerable<Extended<T>> means) =>
        means.Any(mean => !mean.IsInfinite && !T.IsFinite(mean.Value))
            ?
            [
                new Block.Note(
                    "A finite mean above 1.8e308 is too large for a double and shows as ∞. "
                        + "IsInfinite tells the two apart, and an exact chain gives the value.",
                    IsWarning: true
                ),
            ]
            : [];

    internal override IEnumerable<Block> Describe() => [.. base.Describe(), .. OverflowNote(Values)];
}
