using System.Globalization;
using System.Reflection;

namespace Markov.Exercises;

/// <summary>Finds a member's doc comment, by the id under which the compiler files it.</summary>
internal static class DocIds
{
    public static DocComment CommentOf(MemberInfo member) =>
        DocLibrary.Shared.Find([.. Namesakes(member).Prepend(member).Select(PlaceOf)]);

    private static DocPlace PlaceOf(MemberInfo member) => new(member.Module.Assembly.GetName().Name!, Of(member));

    // What it may override or implement.
    private static IEnumerable<MemberInfo> Namesakes(MemberInfo member)
    {
        var owner = member.DeclaringType;
        var others = CallCatalog.Lineage(owner?.BaseType).Concat(owner?.GetInterfaces() ?? []);
        return others.SelectMany(type => CallCatalog.Definition(type).GetMember(member.Name));
    }

    private static string Of(MemberInfo member)
    {
        var path = $"{Path(member.DeclaringType)}.{member.Name}";
        return member switch
        {
            Type type => $"T:{Path(type)}",
            MethodInfo method => $"M:{path}{Arity(method)}{List(method.GetParameters())}",
            PropertyInfo property => $"P:{path}{List(property.GetIndexParameters())}",
            _ => $"F:{path}",
        };
    }

    private static string Path(Type? type) =>
        type is null ? "" : CallCatalog.Definition(type).FullName!.Replace('+', '.');

    private static string Arity(MethodInfo method) =>
        method.IsGenericMethod ? $"``{Digits(method.GetGenericArguments().Length)}" : "";

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string List(ParameterInfo[] parameters) =>
        parameters.Length == 0 ? "" : $"({Names(parameters.Select(parameter => parameter.ParameterType))})";

    private static string Names(IEnumerable<Type> types) => string.Join(',', types.Select(Name));

    private static string Name(Type type) =>
        type switch
        {
            { IsGenericMethodParameter: true } => $"``{Digits(type.GenericParameterPosition)}",
            { IsGenericParameter: true } => $"`{Digits(type.GenericParameterPosition)}",
            { IsByRef: true } => $"{Name(type.GetElementType()!)}@",
            { IsSZArray: true } => $"{Name(type.GetElementType()!)}[]",
            { IsArray: true } =>
                $"{Name(type.GetElementType()!)}[{string.Join(',', Enumerable.Repeat("0:", type.GetArrayRank()))}]",
            { IsGenericType: true } => $"{Path(type).Split('`')[0]}{{{Names(type.GetGenericArguments())}}}",
            _ => Path(type),
        };
}
