using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using Markov.Display;

namespace Markov.Exercises;

/// <summary>Writes a member as a student would call it, as in <c>chain.Power(int steps) → StateMatrix&lt;T&gt;</c>.</summary>
internal static class MemberHelp
{
    // A notebook has their members in scope.
    private static readonly Type[] Imported = [typeof(Course), typeof(Shorthand), typeof(Figures), typeof(Homework)];

    public static HelpEntry Of(MemberInfo member) =>
        new(Signature(member), DocIds.CommentOf(member), [.. Parameters(member).Select(parameter => parameter.Name!)]);

    /// <summary>Its name and those of the arguments that must be given, as in <c>Power(steps)</c>.</summary>
    public static string Brief(MemberInfo member) =>
        Call(
            member,
            Parameters(member).TakeWhile(parameter => !parameter.IsOptional).Select(parameter => parameter.Name!)
        );

    /// <summary>The same, after its type's name if that has to be typed.</summary>
    public static string BriefInFull(MemberInfo member) => Owner(member) + Brief(member);

    /// <summary>Whether it can be called with text alone, as the first form of a call that the course teaches can.</summary>
    public static bool NeedsOnlyText(MemberInfo member) =>
        Parameters(member).All(given => given.IsOptional || given.ParameterType == typeof(string));

    /// <summary>What a student's own function takes and gives.</summary>
    public static string Shape(MethodInfo function) =>
        $"({string.Join(", ", Parameters(function).Select(Write))}){Result(function)}";

    private static string Signature(MemberInfo member) =>
        Owner(member) + Call(member, Parameters(member).Select(Write)) + Result(member);

    private static bool IsIndexer(MemberInfo member) => member is PropertyInfo && Parameters(member).Any();

    private static string Call(MemberInfo member, IEnumerable<string> arguments) =>
        member switch
        {
            MethodInfo method => $"{method.Name}{TypeArguments(method)}({string.Join(", ", arguments)})",
            _ when IsIndexer(member) => $"[{string.Join(", ", arguments)}]",
            _ => member.Name,
        };

    // They are shown only where no argument could settle them.
    private static string TypeArguments(MethodInfo method) =>
        method.IsGenericMethod && !method.GetParameters().Any(given => given.ParameterType.ContainsGenericParameters)
            ? $"<{string.Join(", ", method.GetGenericArguments().Select(type => type.Name))}>"
            : "";

    private static string Owner(MemberInfo member)
    {
        if (CallCatalog.IsExtension(member))
        {
            return $"{((MethodInfo)member).GetParameters()[0].Name}.";
        }

        var type = TypeNames.Bare(member.DeclaringType!);
        if (CallCatalog.IsStatic(member))
        {
            return Imported.Contains(member.DeclaringType) ? "" : $"{type}.";
        }

        var value = char.ToLowerInvariant(type[0]) + type[1..];
        return IsIndexer(member) ? value : $"{value}.";
    }

    private static string Result(MemberInfo member) =>
        member switch
        {
            MethodInfo method when method.ReturnType == typeof(void) => "",
            MethodInfo method => $" → {TypeNames.Of(method.ReturnType, method.ReturnParameter)}",
            PropertyInfo property => $" → {TypeNames.Of(property.PropertyType, property)}",
            _ => "",
        };

    private static IEnumerable<ParameterInfo> Parameters(MemberInfo member)
    {
        var all = member switch
        {
            MethodInfo method => method.GetParameters().Skip(CallCatalog.IsExtension(method) ? 1 : 0),
            PropertyInfo property => property.GetIndexParameters(),
            _ => [],
        };
        return all.Where(parameter => !parameter.CustomAttributes.Any(IsCallerInformation));
    }

    private static bool IsCallerInformation(CustomAttributeData attribute) =>
        attribute.AttributeType.Name.StartsWith("Caller", StringComparison.Ordinal);

    private static string Write(ParameterInfo parameter)
    {
        var declared = $"{Modifier(parameter)}{TypeNames.Of(parameter.ParameterType, parameter)} {parameter.Name}";
        return parameter.HasDefaultValue ? $"{declared} = {Literal(parameter.DefaultValue)}" : declared;
    }

    private static string Modifier(ParameterInfo parameter) =>
        parameter switch
        {
            { IsOut: true } => "out ",
            _ when parameter.IsDefined(typeof(ParamArrayAttribute)) => "params ",
            _ when parameter.IsDefined(typeof(ParamCollectionAttribute)) => "params ",
            _ => "",
        };

    private static string Literal(object? value) =>
        value switch
        {
            null => "null",
            bool flag => flag ? "true" : "false",
            string text => $"\"{text}\"",
            Enum choice => $"{choice.GetType().Name}.{choice}",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };
}
