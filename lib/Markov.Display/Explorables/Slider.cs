namespace Markov.Display;

/// <summary>
/// A slider for a symbol, written <c>(λ, 0.5)</c>, or <c>(λ, 0.5, 0, 2)</c> with its least and greatest values. Without
/// those, a probability runs from 0 to 1, and a rate from a tenth of its value to ten times it.
/// </summary>
public sealed class Slider
{
    private readonly (double Least, double Greatest)? range;

    private Slider(Symbolic symbol, double value, (double, double)? range)
    {
        (Symbol, Name, Value, this.range) = (symbol, SymbolName.Of(symbol), value, range);
        if (!double.IsFinite(value))
        {
            throw new MarkovException(
                $"The slider for {symbol} starts at {Decimals.Text(value)}, but it must start at a finite number."
            );
        }

        if (
            range is var (least, greatest)
            && !(least <= value && value <= greatest && least < greatest && double.IsFinite(greatest - least))
        )
        {
            throw new MarkovException(
                $"The slider for {symbol} cannot start at {Decimals.Text(value)} and run from "
                    + $"{Decimals.Text(least)} to {Decimals.Text(greatest)}. "
                    + $"Write (symbol, value, least, greatest), such as ({symbol}, 0.5, 0, 2)."
            );
        }
    }

    internal Symbolic Symbol { get; }

    internal string Name { get; }

    internal double Value { get; }

    /// <summary>A slider that starts at a value.</summary>
    /// <exception cref="MarkovException">The symbol is an expression, or the value is not finite.</exception>
    public static implicit operator Slider((Symbolic Symbol, double Value) slider) =>
        new(slider.Symbol, slider.Value, null);

    /// <summary>A slider that starts at a value and has a range.</summary>
    /// <exception cref="MarkovException">The symbol is an expression, or the value is not in the range.</exception>
    public static implicit operator Slider((Symbolic Symbol, double Value, double Least, double Greatest) slider) =>
        new(slider.Symbol, slider.Value, (slider.Least, slider.Greatest));

    /// <summary>The values that it can take, in order, its starting value among them.</summary>
    internal double[] Stops(bool isProbability)
    {
        var stops = (range ?? (Value == 0 || (isProbability && Value is > 0 and <= 1) ? (0, 1) : null))
            is var (least, greatest)
            ? Enumerable.Range(0, 101).Select(i => Readout.Round(((least * (100 - i)) + (greatest * i)) / 100, 10))
            : Enumerable
                .Range(-20, 41)
                .Where(i => i != 0)
                .Select(i => Readout.Round(Value * Math.Pow(10, i / 20.0), 2));
        return [.. stops.Append(Value).Where(double.IsFinite).Distinct().Order()];
    }
}
