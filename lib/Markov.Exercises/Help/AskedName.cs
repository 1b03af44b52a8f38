using System.Reflection;
using System.Text.RegularExpressions;

namespace Markov.Exercises;

/// <summary>The name that some text asks about. In <c>oz.Power(2)</c> it is Power, after oz.</summary>
internal sealed record AskedName(string Name, string Owner)
{
    // Longer text is a sentence or a pasted cell.
    private const int Longest = 300;

    private static readonly Regex Brackets = new(@"\([^()]*\)|\[[^\[\]]*\]|<[^<>]*>");

    /// <summary>Words are run together, so that "mean time" finds MeanTime.</summary>
    public static AskedName In(string text)
    {
        var code = text.Length > Longest ? "" : text;
        while (Brackets.IsMatch(code))
        {
            code = Brackets.Replace(code, "");
        }

        var parts = code.Split('(', '[')[0].Split('.').Select(Letters).Where(part => part.Length > 0).Reverse();
        return new(parts.FirstOrDefault(""), parts.ElementAtOrDefault(1) ?? "");
    }

    /// <summary>The members of that name. If the owner is a type that has some, only those.</summary>
    public MemberInfo[] Members(StringComparison comparison = StringComparison.Ordinal)
    {
        MemberInfo[] all = [.. CallCatalog.Members.Where(member => member.Name.Equals(Name, comparison))];
        MemberInfo[] owned = [.. all.Where(IsOwners)];
        return owned.Length > 0 ? owned : all;
    }

    /// <summary>The types of that name. Chain and Chain&lt;T&gt; are two.</summary>
    public Type[] Types(StringComparison comparison) =>
        [.. CallCatalog.Types.Where(type => TypeNames.Bare(type).Equals(Name, comparison))];

    private static string Letters(string part) => string.Concat(part.Where(char.IsLetterOrDigit));

    private bool IsOwners(MemberInfo member) =>
        TypeNames.Bare(member.DeclaringType!).Equals(Owner, StringComparison.OrdinalIgnoreCase);
}
