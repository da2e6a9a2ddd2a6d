package io.hoistwright.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;

@Entity
class Setting extends PanacheEntityBase {
    @Id
    private String name;

    private String value;

    Setting() {}

    static Optional<String> read(String name) {
        return Setting.<Setting>findByIdOptional(name).map(setting -> setting.value);
    }
}
