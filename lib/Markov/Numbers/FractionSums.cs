using Markov;

// Beside LINQ's own overloads: in a nearer namespace these would capture sums of whole numbers too.
namespace System.Linq;

/// <summary>LINQ's <c>Sum</c> for fractions.</summary>
public static class FractionSums
{
    /// <summary>The exact sum.</summary>
    public static Fraction Sum(this IEnumerable<Fraction> values) => Arithmetic<Fraction>.Sum(values);

    /// <summary>The exact sum of one term per item.</summary>
    public static Fraction Sum<TItem>(this IEnumerable<TItem> items, Func<TItem, Fraction> term) =>
        items.Select(term).Sum();
}
