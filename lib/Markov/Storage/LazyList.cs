using System.Collections;

namespace Markov;

/// <summary>
/// A list whose items are each computed on first use, for results of which usually only a part is looked at.
/// </summary>
internal sealed class LazyList<TItem>(int count, Func<int, TItem> compute) : IReadOnlyList<TItem>
    where TItem : class
{
    // Not Lazy<T>, which would remember a cancellation for ever.
    private readonly TItem?[] items = new TItem?[count];

    public int Count => items.Length;

    public TItem this[int index] => items[index] ??= compute(index);

    public IEnumerator<TItem> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
