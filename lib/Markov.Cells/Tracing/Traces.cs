using System.Collections.Immutable;

namespace Markov.Cells;

/// <summary>Says that a division went into a value.</summary>
/// <param name="Site">The division.</param>
/// <param name="Step">The statement during which it ran, or <see cref="Later"/>.</param>
/// <param name="Part">The way to the item that it went into, as in "0/Item2/". Empty if that is not known.</param>
/// <param name="IsDoubtful">Whether the source leaves it open.</param>
internal sealed record Trace(DivisionSite Site, int Step, string Part = "", bool IsDoubtful = false)
{
    /// <summary>The value is a function or a lazy sequence, and divides whenever it is used.</summary>
    public const int Later = 0;
}

/// <summary>The divisions that went into one value.</summary>
internal sealed class Traces(IEnumerable<Trace> traces)
{
    public static Traces None { get; } = new([]);

    public IReadOnlySet<Trace> All { get; } = traces.ToHashSet();

    public bool IsEmpty => All.Count == 0;

    public static Traces operator +(Traces first, Traces second)
    {
        if (first.IsEmpty || second.IsEmpty)
        {
            return first.IsEmpty ? second : first;
        }

        return new(first.All.Concat(second.All));
    }

    public static Traces Sum(IEnumerable<Traces> many) => many.Aggregate(None, (sum, next) => sum + next);

    public Traces Where(Func<Trace, bool> isKept) => IsEmpty ? this : new(All.Where(isKept));

    /// <summary>For a value that is computed from all the items of this one.</summary>
    public Traces Mixed() => Select(trace => trace with { Part = "" });

    public Traces Doubted() => Doubted(_ => true);

    public Traces Doubted(Func<Trace, bool> isOpen) =>
        Select(trace => isOpen(trace) ? trace with { IsDoubtful = true } : trace);

    /// <summary>For a value that holds this one as an item.</summary>
    public Traces Under(string path) => Select(trace => trace with { Part = path + trace.Part });

    /// <summary>For one item of this value.</summary>
    /// <param name="path">The way to it. Null if only the run will show which item it is.</param>
    public Traces Item(string? path)
    {
        if (path is null)
        {
            return Mixed().Doubted();
        }

        var inside = Where(trace => trace.Part.StartsWith(path, StringComparison.Ordinal));
        return inside.Select(trace => trace with { Part = trace.Part[path.Length..] })
            + Where(trace => trace.Part.Length == 0).Doubted();
    }

    private Traces Select(Func<Trace, Trace> change) => IsEmpty ? this : new(All.Select(change));
}

/// <summary>The divisions that went into each variable, at one moment.</summary>
internal sealed class Holdings(ImmutableDictionary<Place, Traces> variables)
{
    public static Holdings Empty { get; } = new([]);

    public IEnumerable<Place> Variables => variables.Keys;

    public Traces this[Place variable] => variables.GetValueOrDefault(variable, Traces.None);

    public Holdings With(Place variable, Traces traces) =>
        new(traces.IsEmpty ? variables.Remove(variable) : variables.SetItem(variable, traces));
}
