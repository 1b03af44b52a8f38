namespace Markov.Checks;

/// <summary>A formula has no value at some point, or none within the limits.</summary>
/// <param name="reason">Follows a colon, as in "it divides by 0."</param>
internal sealed class NoValueException(string reason) : MarkovException(reason)
{
    public static NoValueException DivisionByZero() => new("it divides by 0.");

    public static NoValueException OutOfRange() =>
        new(
            $"a number in it is too large or too small, past the limit of {Wording.Whole(SymbolLimits.Digits)} digits."
        );
}
