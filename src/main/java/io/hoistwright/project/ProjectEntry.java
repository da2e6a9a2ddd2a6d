package io.hoistwright.project;

import io.hoistwright.message.Typed;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
@Table(name = "project")
class ProjectEntry extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;
    private String foldedName;
    private String description;
    private String author;
    private Instant createdAt;

    ProjectEntry() {}

    ProjectEntry(String name, String description, String author, Instant createdAt) {
        this.name = name;
        this.foldedName = Typed.folded(name);
        this.description = description;
        this.author = author;
        this.createdAt = createdAt;
    }

    Project view() {
        return new Project(id, name, description, author, createdAt);
    }

    void change(String newName, String newDescription) {
        name = newName;
        foldedName = Typed.folded(newName);
        description = newDescription;
    }
}
