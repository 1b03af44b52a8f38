using System.Numerics;

namespace Markov;

/// <summary>
/// Values for symbols, all put in at once. Doubles are read as the fractions they stand for and the result is rounded
/// at the end, so no digits cancel, and 1 − p − q is exactly 0 for 0.7 and 0.3.
/// </summary>
/// <typeparam name="T">
/// The type of the values and of the results. Only symbolic results may leave a symbol without a value.
/// </typeparam>
internal sealed class Substitution<T>
    where T : INumberBase<T>
{
    private readonly Dictionary<string, Symbolic> values = [];

    public Substitution(IEnumerable<(Symbolic Symbol, T Value)> given)
    {
        foreach (var (symbol, value) in given)
        {
            if (!T.IsFinite(value))
            {
                throw new MarkovException(
                    $"The value given for {symbol} is {Decimals.InMessage(value)}, but it must be a finite number."
                );
            }

            if (!values.TryAdd(SymbolName.Of(symbol), Arithmetic<Symbolic>.From(value)))
            {
                throw new MarkovException($"{symbol} is given two values. Give each symbol once.");
            }
        }
    }

    public T Apply(Symbolic value)
    {
        RequireValues(value.SymbolNames);
        return Arithmetic<T>.From(Evaluate(value));
    }

    public Extended<T> Apply(Extended<Symbolic> value) => value.IsInfinite ? Extended<T>.Infinity : Apply(value.Value);

    /// <summary>
    /// A chain's entries. A symbol that occurs neither there nor in <paramref name="others"/> is a slip, and is
    /// refused.
    /// </summary>
    public SparseMatrix<T> Apply(Chain<Symbolic> chain, params Symbolic[] others)
    {
        var names = chain
            .Entries.Entries()
            .Select(entry => entry.Value)
            .Concat(others)
            .SelectMany(value => value.SymbolNames)
            .ToHashSet();
        if (values.Keys.FirstOrDefault(name => !names.Contains(name)) is { } unknown)
        {
            throw new MarkovException(
                $"This chain has no symbol {SymbolName.Typeset(unknown)}.{SymbolName.DidYouMean(unknown, names)} "
                    + (
                        names.Count == 0
                            ? "It holds only numbers: call ToExact() or ToDouble()."
                            : $"It has {SymbolName.List(names)}."
                    )
            );
        }

        RequireValues(names);
        return chain.Entries.Map(
            (i, j, value) =>
            {
                var exact = Evaluate(value);
                return Arithmetic<T>.From(exact) is var entry && (exact == 0 || !T.IsZero(entry))
                    ? entry
                    : throw new MarkovException(
                        $"The entry from {Wording.Quote(chain.States[i].Name)} to "
                            + $"{Wording.Quote(chain.States[j].Name)} is too small for a double. "
                            + $"Give the values as fractions."
                    );
            }
        );
    }

    private void RequireValues(IEnumerable<string> names)
    {
        if (
            typeof(T) != typeof(Symbolic)
            && names.Where(name => !values.ContainsKey(name)).ToList() is [var first, ..] missing
        )
        {
            var symbol = SymbolName.Typeset(first);
            throw new MarkovException(
                $"No value is given for {SymbolName.List(missing)}. Add a pair such as ({symbol}, "
                    + $"0.5) to With(...), or ({symbol}, {symbol}) to keep it as a symbol."
            );
        }
    }

    private Symbolic Evaluate(Symbolic value)
    {
        Work.Checkpoint();
        var bottom = value.Denominator.Evaluate(ValueOf);
        if (bottom == 0)
        {
            var used = value
                .Denominator.Symbols()
                .Where(values.ContainsKey)
                .Select(name => $"{SymbolName.Typeset(name)} = {Decimals.InMessage(values[name])}");
            throw new MarkovException(
                $"{Decimals.InMessage(value)} has no value at {Wording.List(used)}, where its denominator "
                    + $"is 0. If it came from a chain, give the chain these values first and then ask again."
            );
        }

        return value.Numerator.Evaluate(ValueOf) / bottom;
    }

    private Symbolic ValueOf(string name) => values.TryGetValue(name, out var value) ? value : Symbolic.Named(name);
}
