using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Markov;

/// <summary>
/// A state of a chain. It can be made from a name, a number, an enum, a tuple or a record, and it is identified by
/// its <see cref="Name"/>: the number 2 and the label "2" are the same state. A number is never a position.
/// </summary>
public sealed class State : IEquatable<State>, IProsePart
{
    private string? name;

    internal State(object value, int position, bool nameLater = false)
    {
        Value = value is State state ? state.Value : value;
        name = nameLater ? null : NameOf(value);
        Position = position;
    }

    /// <summary>The state as text, the same in every culture.</summary>
    public string Name => name ??= NameOf(Value);

    /// <summary>What the state was made from.</summary>
    public object Value { get; }

    /// <summary>
    /// Where the state stood when it was declared, or −1 if it never was. Derived chains keep it, so a state keeps its
    /// colour.
    /// </summary>
    internal int Position { get; }

    /// <summary>The states that it was declared with; null if it never was.</summary>
    internal StateSet? Siblings { get; set; }

    /// <summary>Lets a state be compared with a name: <c>day == "rain"</c>.</summary>
    public static implicit operator State(string name) => new(name, -1);

    /// <summary>Lets a state be compared with a number: <c>broken == 2</c>.</summary>
    public static implicit operator State(int number) => new(number, -1);

    /// <summary>Lets a state be compared with a member of an enum.</summary>
    public static implicit operator State(Enum member) => new(member, -1);

    /// <summary>Whether the two have the same name.</summary>
    public static bool operator ==(State? left, State? right) => left?.Name == right?.Name;

    /// <summary>Whether the two have different names.</summary>
    public static bool operator !=(State? left, State? right) => !(left == right);

    /// <summary>
    /// The state as the type it was made from, or as the number that its name spells: <c>state.As&lt;int&gt;()</c>.
    /// </summary>
    /// <exception cref="MarkovException">The state is not of that type.</exception>
    public TValue As<TValue>()
    {
        try
        {
            return Value is TValue value
                ? value
                : (TValue)Convert.ChangeType(Name, typeof(TValue), CultureInfo.InvariantCulture);
        }
        catch (Exception error) when (error is InvalidCastException or FormatException or OverflowException)
        {
            throw new MarkovException(
                $"The state {Wording.Quote(Name)} cannot be read as {typeof(TValue).Name}. "
                    + $"It was made from {Value.GetType().Name}.",
                error
            );
        }
    }

    /// <inheritdoc/>
    public bool Equals(State? other) => this == other;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is State other && this == other;

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    /// <summary>The state's name.</summary>
    public override string ToString() => Name;

    // Kept whole, so that a writer can give the name its colour.
    object IProsePart.InProse() => this;

    internal static string NameOf(object? value) =>
        value switch
        {
            null => throw new MarkovException("A state cannot be null. Give it a name or a number."),
            State state => state.Name,
            string text => Composed(text),
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            ITuple tuple => $"({string.Join(", ", Enumerable.Range(0, tuple.Length).Select(i => NameOf(tuple[i])))})",
            _ => Composed(InvariantText(value)),
        };

    // An accent may be typed as part of its letter or after it; both spell the same name.
    private static string Composed(string text) => Ascii.IsValid(text) ? text : Accents.Composed(text);

    // A record prints its members in the current culture.
    private static string InvariantText(object value)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return value.ToString() ?? "";
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
