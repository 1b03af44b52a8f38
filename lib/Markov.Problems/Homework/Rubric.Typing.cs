namespace Markov.Problems;

public sealed partial class Rubric
{
    /// <summary>
    /// The unit of every number in the answer, such as "years", "per hour" or "$". A student may leave it out, and
    /// is told of a wrong one.
    /// </summary>
    public Rubric In(string unit) => Change(options => options.WithUnit(unit));

    /// <summary>
    /// Refuses a time, a length or a sum of money as the unit of a probability. An answer between 0 and 1 is taken for
    /// one unless <c>In</c> or <c>NotAProbability</c> is given.
    /// </summary>
    public Rubric StrictUnits() => Change(options => options with { HasStrictUnits = true });

    /// <summary>Names the parts of a tuple, so that a student may give them by name, in any order.</summary>
    public Rubric Parts(params string[] names) => Change(options => options.WithPartNames(names));
}
