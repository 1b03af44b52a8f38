using System.Numerics;

namespace Markov;

/// <summary>A row vector with one number per state, such as a distribution or a head count.</summary>
/// <typeparam name="T">The number type.</typeparam>
public partial class StateVector<T> : StateMap<T>
    where T : INumberBase<T>
{
    internal StateVector(StateSet states, T[] values, Prose label)
        : base(states, values, label) { }

    /// <summary>The sum of the entries: 1 for a distribution.</summary>
    public T Total => Arithmetic<T>.Sum(Values);

    /// <summary>Every entry times a number, as when shares become expected counts.</summary>
    public static StateVector<T> operator *(StateVector<T> vector, T factor) =>
        OfCounts(vector.States, Array.ConvertAll(vector.Values, value => value * factor));

    /// <summary>Every entry times a number, as when shares become expected counts.</summary>
    public static StateVector<T> operator *(T factor, StateVector<T> vector) => vector * factor;

    /// <summary>The sum, state by state.</summary>
    public static StateVector<T> operator +(StateVector<T> left, StateVector<T> right) =>
        new(left.States, [.. left.Values.Zip(right.InOrderOf(left.States), (a, b) => a + b)], "sum");

    /// <summary>The difference, state by state.</summary>
    public static StateVector<T> operator -(StateVector<T> left, StateVector<T> right) =>
        new(left.States, [.. left.Values.Zip(right.InOrderOf(left.States), (a, b) => a - b)], "difference");

    /// <summary>The same vector in floating point.</summary>
    public StateVector<double> ToDouble() => Map(Arithmetic<T>.ToDouble);

    /// <summary>A head count.</summary>
    internal static StateVector<T> OfCounts(StateSet states, T[] counts) =>
        new(states, counts, "count") { IsHeadCount = true };

    /// <summary>Other values with the same meaning, such as this distribution or head count at a later time.</summary>
    internal StateVector<TOther> Like<TOther>(StateSet states, TOther[] values)
        where TOther : INumberBase<TOther> => new(states, values, Label) { IsHeadCount = IsHeadCount };

    /// <summary>The same vector in another type of number.</summary>
    internal StateVector<TOther> Map<TOther>(Func<T, TOther> convert)
        where TOther : INumberBase<TOther> => Like(States, Array.ConvertAll(Values, value => convert(value)));

    internal StateVector<TOther> Map<TOther>(Func<T, TOther> convert, Prose label)
        where TOther : INumberBase<TOther> => new(States, Array.ConvertAll(Values, value => convert(value)), label);

    /// <summary>The entries matched by name to another list of the same states.</summary>
    internal T[] InOrderOf(StateSet other)
    {
        if (ReferenceEquals(other, States))
        {
            return Values;
        }

        return other.SetEquals(States)
            ? [.. other.Select(state => this[state])]
            : throw new MarkovException(
                $"The states do not match: one side has {States.Quoted()}, and the other has {other.Quoted()}."
            );
    }
}
