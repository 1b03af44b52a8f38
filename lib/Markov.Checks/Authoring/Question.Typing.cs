namespace Markov.Checks;

public sealed partial class Question
{
    /// <summary>
    /// The unit of every number in the answer, such as "years", "per hour" or "$". A student may leave it out, and
    /// is told of a wrong one.
    /// </summary>
    public Question In(string unit) => With(Options.WithUnit(unit));

    /// <summary>
    /// Refuses a time, a length or a sum of money as the unit of a probability. An answer between 0 and 1 is taken for
    /// one unless <c>In</c> or <c>NotAProbability</c> is given.
    /// </summary>
    public Question StrictUnits() => With(Options with { HasStrictUnits = true });

    /// <summary>Names the parts of a tuple, so that a student may give them by name, in any order.</summary>
    public Question Parts(params string[] names) => With(Options.WithPartNames(names));
}
